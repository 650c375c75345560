package org.cellbench.transport.visa.internal.library;

import com.sun.jna.Library;
import com.sun.jna.Pointer;

/**
 * The part of the VISA C interface that is used. Sessions, counts and statuses have 32 bits on every platform, and an
 * array of one stands for a pointer to a result. A negative status is an error.
 */
public interface Visa extends Library {
    int ERROR_RESOURCE_LOCKED = 0xBFFF000F;
    int ERROR_NOT_FOUND = 0xBFFF0011;
    int ERROR_INVALID_NAME = 0xBFFF0012;
    int ERROR_TIMEOUT = 0xBFFF0015;
    int ERROR_NO_LISTENERS = 0xBFFF005F;
    int ERROR_NOT_SUPPORTED = 0xBFFF0067;
    int ERROR_RESOURCE_BUSY = 0xBFFF0072;
    int ERROR_CONNECTION_LOST = 0xBFFF00A6;

    int ATTRIBUTE_TIMEOUT = 0x3FFF001A;
    int ATTRIBUTE_TERMINATOR_ENABLED = 0x3FFF0038;

    /** The size of the buffer for a name or a description. */
    int TEXT_BYTES = 256;

    int viOpenDefaultRM(int[] manager);

    int viOpen(int manager, String name, int accessMode, int timeoutMillis, int[] session);

    int viClose(int object);

    int viWrite(int session, byte[] bytes, int count, int[] written);

    int viRead(int session, byte[] bytes, int count, int[] read);

    int viClear(int session);

    /** The value is an integer as wide as a pointer. */
    int viSetAttribute(int session, int attribute, Pointer value);

    int viFindRsrc(int manager, String expression, int[] list, int[] count, byte[] first);

    int viFindNext(int list, byte[] next);

    int viStatusDesc(int object, int status, byte[] description);
}
