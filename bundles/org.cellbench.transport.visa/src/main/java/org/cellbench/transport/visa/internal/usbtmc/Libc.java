package org.cellbench.transport.visa.internal.usbtmc;

import com.sun.jna.Library;
import com.sun.jna.NativeLong;

/** The system calls that a device file needs. A failure leaves its number in {@link com.sun.jna.Native#getLastError}. */
public interface Libc extends Library {
    int open(String path, int flags);

    NativeLong read(int file, byte[] bytes, NativeLong count);

    NativeLong write(int file, byte[] bytes, NativeLong count);

    int ioctl(int file, NativeLong request, Object... arguments);

    int close(int file);
}
