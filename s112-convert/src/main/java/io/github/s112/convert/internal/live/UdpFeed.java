package io.github.s112.convert.internal.live;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.s112.model.S112Exception;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.SocketTimeoutException;
import java.util.regex.Pattern;

/** Takes datagrams. Many senders leave out the line end, so a line also ends at its checksum or after a pause. */
public final class UdpFeed extends Feed {
    private static final int PAUSE_MILLIS = 1000;
    private static final Pattern SENTENCE_END = Pattern.compile("(?s).*,\\d\\*\\p{XDigit}{2}");
    private final DatagramSocket socket;
    private final String name;

    public UdpFeed(String address, int port) throws IOException {
        try {
            socket = new DatagramSocket(new InetSocketAddress(address, port));
        } catch (IOException e) {
            throw new S112Exception(
                    S112Exception.Kind.CANNOT_RUN,
                    "cannot listen on udp " + address + ":" + port + ": " + e.getMessage()
                            + ". Choose a free port and an address of this machine.",
                    e);
        }
        name = "udp " + address + ":" + socket.getLocalPort();
        socket.setReceiveBufferSize(8 << 20);
        socket.setSoTimeout(PAUSE_MILLIS);
    }

    @Override
    protected void receive() throws IOException, InterruptedException {
        byte[] buffer = new byte[1 << 16];
        while (isOpen()) {
            DatagramPacket packet = new DatagramPacket(buffer, buffer.length);
            try {
                socket.receive(packet);
            } catch (SocketTimeoutException e) {
                deliver(buffer, 0, true);
                continue;
            }
            int tail = Math.min(packet.getLength(), 5);
            deliver(
                    buffer,
                    packet.getLength(),
                    SENTENCE_END
                            .matcher(new String(buffer, packet.getLength() - tail, tail, ISO_8859_1))
                            .matches());
        }
    }

    @Override
    protected void disconnect() {
        socket.close();
    }

    @Override
    public String toString() {
        return name;
    }
}
