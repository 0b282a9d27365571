package org.unsolvable.lang.tools.lsp;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.util.Modules;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.ide.server.IMultiRootWorkspaceConfigFactory;
import org.eclipse.xtext.ide.server.ServerModule;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.workspace.WorkspaceConfig;
import org.unsolvable.lang.LoopStandaloneSetup;

/** Serves one client over a pair of streams. */
public final class LoopServer {
    private LoopServer() {}

    /** Returns when the client exits or hangs up: with 0 if it asked for a shutdown first, and with 1 if not. */
    public static int serve(InputStream in, OutputStream out) {
        ExecutorService threads = Executors.newCachedThreadPool(Documents.daemons("server"));
        LoopLanguageServer server = injector(threads).getInstance(LoopLanguageServer.class);
        Launcher<LanguageClient> launcher = LSPLauncher.createServerLauncher(server, in, out, threads, null);
        server.connect(launcher.getRemoteProxy());
        Future<Void> listening = launcher.startListening();
        threads.execute(() -> {
            awaitEnd(listening);
            server.exit();
        });
        return server.awaitExit();
    }

    private static Injector injector(ExecutorService threads) {
        IResourceServiceProvider.Registry languages =
                LoopStandaloneSetup.start().getInstance(IResourceServiceProvider.Registry.class);
        return Guice.createInjector(Modules.override(new ServerModule()).with(binder -> {
            binder.bind(ExecutorService.class).toInstance(threads);
            binder.bind(IResourceServiceProvider.Registry.class).toInstance(languages);
            // No loop refers to another, so no folder is scanned or built, and a file may lie anywhere.
            binder.bind(IMultiRootWorkspaceConfigFactory.class).toInstance(folders -> new WorkspaceConfig());
        }));
    }

    private static void awaitEnd(Future<Void> listening) {
        try {
            listening.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException e) {
            System.err.println(
                    "The connection to the editor broke: " + e.getCause().getMessage());
        }
    }
}
