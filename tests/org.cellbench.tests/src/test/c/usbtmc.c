/*
 * A stand-in for the system calls on /dev/usbtmcN, with the requests of the kernel's own header. The device file holds
 * the port of a simulated instrument on this computer.
 */
#include <fcntl.h>
#include <linux/ioctl.h>
#include <linux/types.h>
#include <linux/usb/tmc.h>
#include <stdarg.h>
#include <stdio.h>
#include "loopback.h"

enum { MOST_FILES = 4096, SHORTEST_TIMEOUT = 100 };

static struct { int timeout, auto_abort; } files[MOST_FILES];

static int fail(int error) {
  errno = error;
  return -1;
}

int open(const char *path, int flags, ...) {
  int port = 0;
  if (flags != (O_RDWR | O_CLOEXEC)) return fail(EINVAL);
  FILE *device = fopen(path, "r");
  if (!device) return fail(ENOENT);
  int has_port = fscanf(device, "%d", &port) == 1;
  fclose(device);
  if (!has_port) return fail(EACCES);
  int socket = dial(port);
  if (socket < 0 || socket >= MOST_FILES) return fail(ENODEV);
  /* Longer than any test waits, so a client that sets no timeout fails. */
  files[socket].timeout = 600000;
  files[socket].auto_abort = 0;
  return socket;
}

ssize_t write(int file, const void *bytes, size_t count) {
  return send(file, bytes, count, MSG_NOSIGNAL) < 0 ? fail(ENODEV) : (ssize_t) count;
}

ssize_t read(int file, void *bytes, size_t count) {
  ssize_t got = receive(file, bytes, count, files[file].timeout);
  if (got == 0) return fail(files[file].auto_abort ? ETIMEDOUT : EPROTO);
  return got < 0 ? fail(ENODEV) : got;
}

int ioctl(int file, unsigned long request, ...) {
  va_list arguments;
  va_start(arguments, request);
  void *value = va_arg(arguments, void *);
  va_end(arguments);
  switch (request) {
    case USBTMC_IOCTL_CLEAR:
      return drain(file);
    case USBTMC_IOCTL_AUTO_ABORT:
      files[file].auto_abort = *(__u8 *) value;
      return 0;
    case USBTMC_IOCTL_SET_TIMEOUT:
      if (*(__u32 *) value < SHORTEST_TIMEOUT) return fail(EINVAL);
      files[file].timeout = *(__u32 *) value;
      return 0;
    default:
      fprintf(stderr, "usbtmc.c: unknown request %lx\n", request);
      files[file].auto_abort = 0;
      return fail(EBADRQC);
  }
}

int close(int file) { return hang_up(file); }
