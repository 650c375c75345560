/* A connection to a simulated instrument on 127.0.0.1, for the stand-in libraries. */
#include <arpa/inet.h>
#include <errno.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <stdint.h>
#include <sys/socket.h>
#include <sys/syscall.h>
#include <unistd.h>

static int hang_up(int socket) { return syscall(SYS_close, socket); }

static int dial(int port) {
  struct sockaddr_in to = {.sin_family = AF_INET, .sin_port = htons(port), .sin_addr = {htonl(INADDR_LOOPBACK)}};
  int on = 1, opened = socket(AF_INET, SOCK_STREAM, 0);
  setsockopt(opened, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on);
  if (port > 0 && connect(opened, (struct sockaddr *) &to, sizeof to) == 0) return opened;
  hang_up(opened);
  return -1;
}

/* The number of bytes, 0 after the timeout, or -1 if the connection has ended. */
static ssize_t receive(int socket, void *bytes, size_t count, int timeout) {
  struct pollfd ready = {.fd = socket, .events = POLLIN};
  if (poll(&ready, 1, timeout) <= 0) return 0;
  ssize_t got = recv(socket, bytes, count, 0);
  return got > 0 ? got : -1;
}

static int drain(int socket) {
  char bytes[256];
  while (receive(socket, bytes, sizeof bytes, 0) > 0) {}
  return 0;
}
