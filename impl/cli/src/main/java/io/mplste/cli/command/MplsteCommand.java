/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.cli.command;

import com.google.gson.JsonPrimitive;
import io.mplste.cli.CommandFailedException;
import io.mplste.cli.ShellDatastore;
import io.mplste.cli.ShellFutures;
import io.mplste.cli.YangJsonCodec;
import io.mplste.cli.input.ShellInput;
import io.mplste.cli.text.ShellPrinter;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.karaf.shell.api.action.Action;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.console.Session;
import org.apache.karaf.shell.support.CommandException;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.binding.api.RpcService;
import org.opendaylight.mdsal.binding.dom.codec.api.BindingNormalizedNodeSerializer;
import org.opendaylight.mdsal.dom.api.DOMSchemaService;
import org.opendaylight.yangtools.yang.binding.Rpc;
import org.opendaylight.yangtools.yang.binding.RpcInput;
import org.opendaylight.yangtools.yang.binding.RpcOutput;
import org.opendaylight.yangtools.yang.common.RpcError;
import org.opendaylight.yangtools.yang.common.RpcResult;

/** What all commands share: access to MD-SAL, {@code --json}, and the way in which they fail. */
public abstract class MplsteCommand implements Action {
    public static final String SCOPE = "mplste";

    @Reference
    private DataBroker broker;
    @Reference
    private RpcService rpcs;
    @Reference
    private DOMSchemaService schemas;
    @Reference
    private BindingNormalizedNodeSerializer serializer;
    @Reference
    private Session session;

    @Option(name = "--json", description = "Print JSON, in the form that RESTCONF gives it.")
    private boolean json;

    private final ShellPrinter printer = ShellPrinter.output();
    private boolean jsonPrinted;

    /** Does the work, or throws a {@link CommandFailedException}. */
    protected abstract void run();

    @Override
    public final Object execute() throws CommandException {
        try {
            run();
            return null;
        } catch (CommandFailedException e) {
            // Karaf's ssh server loses standard error. It ends the last line itself, and sets the exit status
            if (!json) {
                printer.text(e.getMessage());
            } else if (!jsonPrinted) {
                printer.text(asError(e.getMessage()));
            }
            throw new CommandException("", e.getMessage(), e);
        }
    }

    private static String asError(final String message) {
        return "{\"errors\": {\"error\": [{\"error-message\": " + new JsonPrimitive(message) + "}]}}";
    }

    protected final ShellDatastore datastore() {
        return new ShellDatastore(broker);
    }

    protected final YangJsonCodec yang() {
        return new YangJsonCodec(schemas.getGlobalContext(), serializer);
    }

    protected final ShellPrinter printer() {
        return printer;
    }

    protected final ShellInput input() {
        return new ShellInput(session);
    }

    protected final <I extends RpcInput, O extends RpcOutput, R extends Rpc<I, O>> O call(final Class<R> rpc,
            final I input) {
        return resultOf(start(rpc, input));
    }

    /** Calls an RPC without waiting for its reply. */
    protected final <I extends RpcInput, O extends RpcOutput, R extends Rpc<I, O>> Future<RpcResult<O>> start(
            final Class<R> rpc, final I input) {
        return rpcs.getRpc(rpc).invoke(input);
    }

    protected static <O> O resultOf(final Future<RpcResult<O>> reply) {
        final var result = ShellFutures.await(reply);
        if (!result.isSuccessful()) {
            throw new CommandFailedException(
                result.getErrors().stream().map(RpcError::getMessage).collect(Collectors.joining("\n")));
        }
        return result.getResult();
    }

    /** Prints the result as JSON if that was asked for, and otherwise prints it as text. */
    protected final void show(final Supplier<String> asJson, final Runnable asText) {
        if (json) {
            asJson.get().lines().forEach(printer::line);
            jsonPrinted = true;
        } else {
            asText.run();
        }
    }

    /** Prints a line that is no part of the result, unless JSON was asked for. */
    protected final void note(final String line) {
        if (!json) {
            printer.line(line);
        }
    }

    /** Reports a change that has no result. */
    protected final void confirm(final String message) {
        show(() -> "{}", () -> printer.line(message));
    }
}
