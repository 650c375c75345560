package org.cellbench.simulator.internal.link;

import com.sun.jna.Library;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;

/** The C library's calls for pseudo-terminals. */
interface Libc extends Library {
    /** O_RDWR, O_NOCTTY, O_NONBLOCK and O_CLOEXEC. */
    int OPEN_FLAGS = Platform.isMac() ? 0x2 | 0x20000 | 0x4 | 0x1000000 : 0x2 | 0x100 | 0x800 | 0x80000;

    int TIOCNXCL = Platform.isMac() ? 0x2000740E : 0x540D;
    int TCSANOW = 0;
    short POLLIN = 1;
    int POLLFD_BYTES = 8;
    /** More than any system's struct termios. */
    int TERMIOS_BYTES = 256;

    /** Stands for posix_openpt, which is this on Linux and macOS. */
    String MULTIPLEXER = "/dev/ptmx";

    int open(String path, int flags);

    int grantpt(int master);

    int unlockpt(int master);

    String ptsname(int master);

    int tcgetattr(int file, byte[] termios);

    void cfmakeraw(byte[] termios);

    int tcsetattr(int file, int when, byte[] termios);

    int ioctl(int file, NativeLong request);

    int poll(Pointer files, NativeLong count, int timeoutMillis);

    NativeLong read(int file, byte[] buffer, NativeLong count);

    NativeLong write(int file, byte[] buffer, NativeLong count);

    int close(int file);
}
