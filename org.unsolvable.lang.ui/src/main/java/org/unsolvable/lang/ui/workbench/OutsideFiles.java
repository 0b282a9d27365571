package org.unsolvable.lang.ui.workbench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.core.resources.FileInfoMatcherDescription;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceFilterDescription;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;

/**
 * Brings a file or folder into the workspace by a link, so that the builder serves it and no .project file lands among
 * the user's own. For a file the link shows that file and its outputs alone: its folder may be a whole home.
 */
final class OutsideFiles {
    private static final String PROJECT = "opened";
    private static final int ONLY = IResourceFilterDescription.INCLUDE_ONLY
            | IResourceFilterDescription.FILES
            | IResourceFilterDescription.FOLDERS;

    private OutsideFiles() {}

    static IResource link(Path path) throws CoreException {
        boolean whole = Files.isDirectory(path);
        Path folder = whole ? path : path.getParent();
        Optional<IContainer> known = Arrays.stream(
                        ResourcesPlugin.getWorkspace().getRoot().findContainersForLocationURI(folder.toUri()))
                .filter(container -> container.getType() != IResource.ROOT && container.isAccessible())
                .findFirst();
        IContainer container = known.isPresent() ? known.get() : unusedFolder(folder);
        boolean ours = container.getParent().getName().equals(PROJECT);
        if (ours && whole) {
            for (IResourceFilterDescription filter : container.getFilters()) {
                filter.delete(IResource.NONE, null);
            }
        } else if (ours && (known.isEmpty() || container.getFilters().length > 0)) {
            admit(container, path);
        }
        if (known.isEmpty()) {
            ((IFolder) container).createLink(folder.toUri(), IResource.NONE, null);
        }
        container.refreshLocal(IResource.DEPTH_INFINITE, null);
        return whole ? container : container.getFile(IPath.fromPath(path.getFileName()));
    }

    private static void admit(IContainer container, Path file) throws CoreException {
        String stem = IPath.fromPath(file).removeFileExtension().lastSegment();
        var matcher = new FileInfoMatcherDescription(
                "org.eclipse.core.resources.regexFilterMatcher", Pattern.quote(stem) + "(\\..*)?");
        if (Arrays.stream(container.getFilters())
                .noneMatch(filter -> filter.getFileInfoMatcherDescription().equals(matcher))) {
            container.createFilter(ONLY, matcher, IResource.NONE, null);
        }
    }

    private static IFolder unusedFolder(Path target) throws CoreException {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(PROJECT);
        if (!project.exists()) {
            Projects.create(project, null);
        }
        project.open(null);
        String name =
                target.getFileName() == null ? "root" : target.getFileName().toString();
        IFolder folder = project.getFolder(name);
        for (int i = 2; project.findMember(folder.getName()) != null; i++) {
            folder = project.getFolder(name + "-" + i);
        }
        return folder;
    }
}
