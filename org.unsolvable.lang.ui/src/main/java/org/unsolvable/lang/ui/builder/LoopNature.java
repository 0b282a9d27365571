package org.unsolvable.lang.ui.builder;

import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.jspecify.annotations.Nullable;

/** Marks a project whose loops are built. The id is stored in .project files, so it never changes. */
public final class LoopNature implements IProjectNature {
    public static final String ID = "org.unsolvable.lang.ui.nature";

    private IProject project;

    public static void addTo(IProject project, @Nullable IProgressMonitor monitor) throws CoreException {
        if (!project.hasNature(ID)) {
            IProjectDescription description = project.getDescription();
            description.setNatureIds(Stream.concat(Arrays.stream(description.getNatureIds()), Stream.of(ID))
                    .toArray(String[]::new));
            project.setDescription(description, monitor);
        }
    }

    @Override
    public void configure() throws CoreException {
        ICommand builder = project.getDescription().newCommand();
        builder.setBuilderName(LoopBuilder.ID);
        setBuilders(Stream.of(builder));
    }

    @Override
    public void deconfigure() throws CoreException {
        setBuilders(Stream.empty());
    }

    private void setBuilders(Stream<ICommand> ours) throws CoreException {
        IProjectDescription description = project.getDescription();
        Stream<ICommand> others = Arrays.stream(description.getBuildSpec())
                .filter(command -> !command.getBuilderName().equals(LoopBuilder.ID));
        description.setBuildSpec(Stream.concat(others, ours).toArray(ICommand[]::new));
        project.setDescription(description, null);
    }

    @Override
    public IProject getProject() {
        return project;
    }

    @Override
    public void setProject(IProject project) {
        this.project = project;
    }
}
