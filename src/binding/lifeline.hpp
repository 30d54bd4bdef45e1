// How a program that GAP starts learns that GAP has ended, even by SIGKILL. See etc/tether.
#pragma once

#include <fcntl.h>
#include <unistd.h>

#include <array>

// The reading end of a pipe, which programs inherit, or -1. Only this process holds the other end,
// and never writes. So a reader waits until this process is gone.
inline int lifeline_descriptor() {
  static std::array<int, 2> ends;
  static pid_t owner = 0;  // A fork of GAP needs a pipe of its own.
  if (owner != getpid()) {
    if (pipe(ends.data()) != 0) return -1;
    fcntl(ends[1], F_SETFD, FD_CLOEXEC);
    owner = getpid();
  }
  return ends[0];
}
