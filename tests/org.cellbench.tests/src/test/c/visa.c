/*
 * A stand-in for a vendor's VISA library, with the types of the VISA specification. Each session is a connection to a
 * simulated instrument on this computer. Its port is a GPIB address's board number, or a USB address's serial number.
 */
#include <stdio.h>
#include <string.h>
#include "loopback.h"

typedef int32_t ViStatus;
typedef uint32_t ViSession, ViUInt32, ViAttr;
typedef uintptr_t ViAttrState;

enum { MANAGER = 1 << 20, FIND_LIST, MOST_SESSIONS = 4096 };
#define SUCCESS_MAX_CNT 0x3FFF0006
#define ATTR_TMO_VALUE 0x3FFF001A
#define ERROR(code) ((ViStatus) (0xBFFF0000u + (code)))
#define INV_OBJECT ERROR(0x0E)
#define RSRC_NFOUND ERROR(0x11)
#define TMO ERROR(0x15)
#define NSUP_ATTR ERROR(0x1D)
#define SYSTEM_ERROR ERROR(0x00)
#define CONN_LOST ERROR(0xA6)

/* 0 for a session that is not open. */
static int timeouts[MOST_SESSIONS];

static int is_open(ViSession vi) { return vi < MOST_SESSIONS && timeouts[vi]; }

ViStatus viOpenDefaultRM(ViSession *manager) {
  *manager = MANAGER;
  return 0;
}

ViStatus viOpen(ViSession manager, const char *name, ViUInt32 mode, ViUInt32 timeout, ViSession *vi) {
  int port;
  (void) timeout;
  if (manager != MANAGER || mode != 0) return INV_OBJECT;
  if (!strstr(name, "::INSTR")) return RSRC_NFOUND;
  if (sscanf(name, "GPIB%d::", &port) != 1 && sscanf(name, "USB0::%*i::%*i::%d", &port) != 1) return SYSTEM_ERROR;
  int socket = dial(port);
  if (socket < 0 || socket >= MOST_SESSIONS) return RSRC_NFOUND;
  /* Longer than any test waits, so a client that sets no timeout fails. */
  timeouts[socket] = 600000;
  *vi = socket;
  return 0;
}

ViStatus viClose(ViSession vi) {
  if (!is_open(vi)) return vi == FIND_LIST ? 0 : INV_OBJECT;
  timeouts[vi] = 0;
  return hang_up(vi);
}

ViStatus viSetAttribute(ViSession vi, ViAttr attribute, ViAttrState value) {
  if (!is_open(vi)) return INV_OBJECT;
  if (attribute != ATTR_TMO_VALUE || value == 0 || value > INT32_MAX) return NSUP_ATTR;
  timeouts[vi] = value;
  return 0;
}

ViStatus viWrite(ViSession vi, const unsigned char *bytes, ViUInt32 count, ViUInt32 *written) {
  if (!is_open(vi)) return INV_OBJECT;
  ssize_t sent = send(vi, bytes, count, MSG_NOSIGNAL);
  *written = sent < 0 ? 0 : sent;
  return sent < 0 ? CONN_LOST : 0;
}

/* Gives a few bytes at a time, so that a client must put a reply together. */
ViStatus viRead(ViSession vi, unsigned char *bytes, ViUInt32 count, ViUInt32 *read) {
  *read = 0;
  if (!is_open(vi)) return INV_OBJECT;
  ssize_t got = receive(vi, bytes, count < 24 ? count : 24, timeouts[vi]);
  if (got <= 0) return got == 0 ? TMO : CONN_LOST;
  *read = got;
  return bytes[got - 1] == '\n' ? 0 : SUCCESS_MAX_CNT;
}

ViStatus viClear(ViSession vi) { return is_open(vi) ? drain(vi) : INV_OBJECT; }

ViStatus viFindRsrc(ViSession manager, const char *expression, ViSession *list, ViUInt32 *count, char first[256]) {
  if (manager != MANAGER || strcmp(expression, "GPIB?*INSTR")) return RSRC_NFOUND;
  *list = FIND_LIST;
  *count = 2;
  strcpy(first, "GPIB0::10::INSTR");
  return 0;
}

ViStatus viFindNext(ViSession list, char next[256]) {
  strcpy(next, "GPIB0::5::INSTR");
  return list == FIND_LIST ? 0 : INV_OBJECT;
}

ViStatus viStatusDesc(ViSession vi, ViStatus status, char description[256]) {
  (void) vi;
  strcpy(description, status == SYSTEM_ERROR ? "Unknown system error" : "Another status");
  return 0;
}
