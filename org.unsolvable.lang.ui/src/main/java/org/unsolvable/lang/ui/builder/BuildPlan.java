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

/**
 * What a build has to do.
 *
 * @param sources the loops to build
 * @param folders where to look for outputs that lost their source
 * @param copies derived loops, such as other builders put in bin/ or target/. They are not built, and lose their markers.
 */
record BuildPlan(Set<IFile> sources, Set<IContainer> folders, Set<IFile> copies) {
    private static final int NEW_TEXT = IResourceDelta.CONTENT | IResourceDelta.ENCODING;

    private BuildPlan() {
        this(new LinkedHashSet<>(), new LinkedHashSet<>(), new LinkedHashSet<>());
    }

    static boolean isSource(IFile file) {
        return OutputFile.isSource(file.getName()) && !isDerived(file);
    }

    private static boolean isDerived(IResource resource) {
        return resource.isDerived(IResource.CHECK_ANCESTORS);
    }

    static BuildPlan all(IProject project) throws CoreException {
        BuildPlan plan = new BuildPlan();
        plan.addAllIn(project);
        return plan;
    }

    private void addAllIn(IResource root) throws CoreException {
        root.accept(resource -> {
            if (resource instanceof IFile file && OutputFile.isSource(file.getName())) {
                (isDerived(file) ? copies : sources).add(file);
            } else if (OutputFile.isOutput(resource.getName()) && !isDerived(resource.getParent())) {
                folders.add(resource.getParent());
            }
            return true;
        });
    }

    /** A new or changed output is no reason to build. A deleted one is: that is how a user asks for it anew. */
    static BuildPlan after(IResourceDelta changes) throws CoreException {
        BuildPlan plan = new BuildPlan();
        Set<Path> contested = new HashSet<>();
        changes.accept(delta -> {
            if ((delta.getFlags() & IResourceDelta.DERIVED_CHANGED) != 0) {
                plan.addAllIn(delta.getResource());
            }
            if (delta.getResource() instanceof IFile file) {
                boolean removed = delta.getKind() == IResourceDelta.REMOVED;
                boolean source = isSource(file);
                if (source
                        && !removed
                        && (delta.getKind() == IResourceDelta.ADDED || (delta.getFlags() & NEW_TEXT) != 0)) {
                    plan.sources.add(file);
                }
                if (source && delta.getKind() != IResourceDelta.CHANGED) {
                    plan.folders.add(file.getParent());
                    contested.addAll(outputs(file));
                } else if (removed && OutputFile.isOutput(file.getName())) {
                    plan.folders.add(file.getParent());
                    contested.add(file.getFullPath().toPath());
                }
            }
            return !isDerived(delta.getResource());
        });
        plan.folders.removeIf(folder -> !folder.isAccessible());
        for (IContainer folder : plan.folders) {
            for (IResource member : folder.members()) {
                if (member instanceof IFile file
                        && isSource(file)
                        && outputs(file).stream().anyMatch(contested::contains)) {
                    plan.sources.add(file);
                }
            }
        }
        return plan;
    }

    /** a.loop and a.prob have the same ones, so each is built again when the other comes or goes. */
    private static List<Path> outputs(IFile source) {
        return Stream.of(OutputFile.values())
                .map(output -> output.beside(source.getFullPath().toPath()))
                .toList();
    }
}
