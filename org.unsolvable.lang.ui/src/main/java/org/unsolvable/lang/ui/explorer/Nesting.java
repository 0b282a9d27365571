package org.unsolvable.lang.ui.explorer;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IPath;
import org.unsolvable.lang.output.generator.OutputFile;

/** Which generated file belongs under which source. */
final class Nesting {
    /** The first has the outputs where both exist, as in the generator. */
    private static final List<String> SOURCE_ENDINGS = List.of("loop", "prob");

    private Nesting() {}

    static List<IFile> outputsOf(IFile source) {
        return namedAfter(source)
                .filter(output -> output.exists() && sourceOf(output).equals(Optional.of(source)))
                .toList();
    }

    /** Empty for any other file, and for an output that has lost its source. */
    static Optional<IFile> sourceOf(IFile output) {
        return possibleSources(output).filter(IFile::exists).findFirst();
    }

    private static Stream<IFile> possibleSources(IFile output) {
        if (!OutputFile.isOutput(output.getName())) {
            return Stream.empty();
        }
        String stem = output.getName().replaceFirst("[^.]*\\.[^.]*$", "");
        return SOURCE_ENDINGS.stream()
                .map(ending -> stem + ending)
                .filter(OutputFile::isSource)
                .map(name -> sibling(output, name));
    }

    /** The outputs that a file would have, whether they exist or not. */
    private static Stream<IFile> namedAfter(IFile source) {
        return OutputFile.isSource(source.getName())
                ? Stream.of(OutputFile.values())
                        .map(output -> output.beside(source.getFullPath().toPath()))
                        .map(path -> sibling(source, path.getFileName().toString()))
                : Stream.empty();
    }

    private static IFile sibling(IFile file, String name) {
        return file.getParent().getFile(IPath.forPosix(name));
    }
}
