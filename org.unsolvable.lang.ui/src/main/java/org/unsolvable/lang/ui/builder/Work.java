package org.unsolvable.lang.ui.builder;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.runtime.CoreException;
import org.unsolvable.lang.output.generator.OutputFile;

/** What a build has to do: the loops to build, and the folders in which to look for outputs that lost their source. */
record Work(Set<IFile> sources, Set<IContainer> folders) {
    private Work() {
        this(new LinkedHashSet<>(), new LinkedHashSet<>());
    }

    static Work all(IProject project) throws CoreException {
        Work work = new Work();
        project.accept(resource -> {
            if (resource instanceof IFile file && OutputFile.isSource(file.getName())) {
                work.sources.add(file);
            } else if (OutputFile.isOutput(resource.getName())) {
                work.folders.add(resource.getParent());
            }
            return true;
        });
        return work;
    }

    /** A new or changed output is no reason to build. A deleted one is: that is how a user asks for it anew. */
    static Work after(IResourceDelta changes) throws CoreException {
        Work work = new Work();
        Set<Path> contested = new HashSet<>();
        changes.accept(delta -> {
            if (delta.getResource() instanceof IFile file) {
                boolean removed = delta.getKind() == IResourceDelta.REMOVED;
                boolean source = OutputFile.isSource(file.getName());
                if (source
                        && !removed
                        && (delta.getKind() == IResourceDelta.ADDED
                                || (delta.getFlags() & IResourceDelta.CONTENT) != 0)) {
                    work.sources.add(file);
                }
                if (source && delta.getKind() != IResourceDelta.CHANGED) {
                    work.folders.add(file.getParent());
                    contested.addAll(outputs(file));
                } else if (removed && OutputFile.isOutput(file.getName())) {
                    work.folders.add(file.getParent());
                    contested.add(file.getFullPath().toPath());
                }
            }
            return true;
        });
        work.folders.removeIf(folder -> !folder.isAccessible());
        for (IContainer folder : work.folders) {
            for (IResource member : folder.members()) {
                if (member instanceof IFile file
                        && OutputFile.isSource(file.getName())
                        && outputs(file).stream().anyMatch(contested::contains)) {
                    work.sources.add(file);
                }
            }
        }
        return work;
    }

    /** a.loop and a.prob have the same ones, so each is built again when the other comes or goes. */
    private static List<Path> outputs(IFile source) {
        return Stream.of(OutputFile.values())
                .map(output -> output.beside(source.getFullPath().toPath()))
                .toList();
    }
}
