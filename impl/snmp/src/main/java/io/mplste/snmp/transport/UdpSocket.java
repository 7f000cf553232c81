/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.snmp.transport;

import io.netty.bootstrap.Bootstrap;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFactory;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoop;
import io.netty.channel.FixedRecvByteBufAllocator;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.socket.DatagramPacket;
import io.netty.channel.socket.InternetProtocolFamily;
import io.netty.channel.socket.nio.NioDatagramChannel;
import java.net.InetSocketAddress;
import java.util.concurrent.CompletableFuture;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A bound Netty datagram channel that deals in byte arrays. */
public final class UdpSocket {
    public static final int MAX_DATAGRAM = 65_507;

    private static final Logger LOG = LoggerFactory.getLogger(UdpSocket.class);
    private static final int DATAGRAMS_PER_WAKE_UP = 16;
    /** Room for a burst while the event loop is busy. The kernel may grant less, and takes memory only as it fills. */
    private static final int RECEIVE_BUFFER = 4 << 20;

    /** Called on the event loop for each datagram. */
    @FunctionalInterface
    public interface Listener {
        void onDatagram(byte[] datagram, InetSocketAddress source);
    }

    private final Channel channel;

    private UdpSocket(final Channel channel) {
        this.channel = channel;
    }

    public static CompletableFuture<UdpSocket> bind(final EventLoop loop, final InetSocketAddress address,
            final Listener listener) {
        final ChannelFactory<Channel> factory =
            () -> new NioDatagramChannel(InternetProtocolFamily.of(address.getAddress()));
        final var binding = new Bootstrap()
            .group(loop)
            .channelFactory(factory)
            .option(ChannelOption.RCVBUF_ALLOCATOR,
                new FixedRecvByteBufAllocator(1 << 16).maxMessagesPerRead(DATAGRAMS_PER_WAKE_UP))
            .option(ChannelOption.SO_RCVBUF, RECEIVE_BUFFER)
            .handler(new Handler(listener))
            .bind(address);
        final var result = new CompletableFuture<UdpSocket>();
        binding.addListener(done -> {
            if (done.isSuccess()) {
                result.complete(new UdpSocket(binding.channel()));
            } else {
                result.completeExceptionally(done.cause());
            }
        });
        return result;
    }

    public InetSocketAddress address() {
        return (InetSocketAddress) channel.localAddress();
    }

    public ChannelFuture send(final byte[] datagram, final InetSocketAddress destination) {
        return channel.writeAndFlush(new DatagramPacket(Unpooled.wrappedBuffer(datagram), destination));
    }

    public ChannelFuture close() {
        return channel.isOpen() ? channel.close() : channel.closeFuture();
    }

    private static final class Handler extends SimpleChannelInboundHandler<DatagramPacket> {
        private final Listener listener;

        Handler(final Listener listener) {
            this.listener = listener;
        }

        @Override
        protected void channelRead0(final ChannelHandlerContext context, final DatagramPacket packet) {
            listener.onDatagram(ByteBufUtil.getBytes(packet.content()), packet.sender());
        }

        @Override
        public void exceptionCaught(final ChannelHandlerContext context, final Throwable cause) {
            LOG.warn("Failed to handle a datagram on {}", context.channel().localAddress(), cause);
        }
    }
}
