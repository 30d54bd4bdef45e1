// The GAP kernel extension: the record Kernel@SchurIndices, with one entry for each kernel
// function. A GAP error is a longjmp, so all C++ frames that own something have ended before one is
// raised.
#include <array>
#include <chrono>
#include <csignal>
#include <cstdio>
#include <new>
#include <utility>

#include "arith/errors.hpp"
#include "arith/interrupt.hpp"
#include "binding/conversion.hpp"
#include "binding/gap_api.hpp"
#include "binding/handles.hpp"
#include "binding/lifeline.hpp"
#include "interface/functions.hpp"

namespace {

enum class Outcome { returned, failed, interrupted, jumped };

// These outlive any longjmp, and the next call clears them.
schur::Value last_result;
std::array<char, 512> message;

using Clock = std::chrono::steady_clock;
Clock::time_point next_report;

// Once a call has taken a while, and then each second, GAP's Announce decides whether to show it.
void show_progress(const char* what, schur::Int done, schur::Int total) {
  if (Clock::now() < next_report) return;
  Obj announce = ElmPRec(ValGVar(GVarName("Common@SchurIndices")), RNamName("Announce"));
  call_gap(announce, {schur::text(what, ": ", done, " of ", total)});
  next_report = Clock::now() + std::chrono::seconds(1);
}

Outcome failure(const char* prefix, const char* cause) {
  static_cast<void>(std::snprintf(message.data(), message.size(), "%s%s", prefix, cause));
  return Outcome::failed;
}

Outcome run(Obj function, Obj arguments) noexcept {
  try {
    next_report = Clock::now() + std::chrono::seconds(2);
    const char* name = CONST_CSTR_STRING(NAME_FUNC(function));
    last_result = schur::kernel_function(name)(arguments_from_gap(arguments));
    return Outcome::returned;
  } catch (const schur::Interrupted&) {
    return Outcome::interrupted;
  } catch (const GapJump&) {
    return Outcome::jumped;
  } catch (const schur::InputError& error) {
    return failure("", error.what());
  } catch (const std::bad_alloc&) {
    return failure("", "the kernel ran out of memory");
  } catch (const std::exception& error) {
    return failure("a check failed, which is a bug in SchurIndices: ", error.what());
  }
}

Obj call(Obj function, Obj arguments) {
  Outcome outcome = run(function, arguments);
  for (; outcome == Outcome::interrupted; outcome = run(function, arguments)) {
    // Polling used up the signal. After `return` from the break loop, the call starts again.
    static_cast<void>(std::raise(SIGINT));
    TakeInterrupt();
  }
  if (outcome == Outcome::jumped) GAP_THROW();
  if (outcome == Outcome::failed) ErrorQuit("%s", reinterpret_cast<Int>(message.data()), 0);
  Obj converted = to_gap(last_result);
  last_result = {};
  return converted;
}

ObjFunc handler(auto* function) {
  return reinterpret_cast<ObjFunc>(reinterpret_cast<void (*)()>(function));
}

Obj lifeline(Obj /*function*/) {
  const int descriptor = lifeline_descriptor();
  if (descriptor < 0) ErrorQuit("the system has no file descriptor left for a pipe", 0, 0);
  return ObjInt_Int(descriptor);
}

// Calls a function on a list of arguments, and then `cleanup`, even if GAP leaves by a jump.
Obj call_with_cleanup(Obj /*function*/, Obj work, Obj arguments, Obj cleanup) {
  Obj volatile result = nullptr;
  volatile bool has_returned = false;
  GAP_TRY {  // NOLINT: GAP's macro.
    result = CallFuncList(work, arguments);
    has_returned = true;
  }
  GAP_CATCH {}  // NOLINT: GAP's macro.
  // While the user is quitting a break loop, GAP would leave `cleanup` at its first call.
  const auto is_quitting = std::exchange(STATE(UserHasQuit), 0);
  CallFuncList(cleanup, NewEmptyPlist());
  STATE(UserHasQuit) = is_quitting;
  if (!has_returned) GAP_THROW();
  return result;
}

Int init_kernel(StructInitInfo* /*module*/) {
  InitHandlerFunc(handler(call_with_cleanup), "SchurIndices:call_with_cleanup");
  InitHandlerFunc(handler(call), "SchurIndices:call");
  InitHandlerFunc(handler(lifeline), "SchurIndices:lifeline");
  ImportGVarFromLibrary("infinity", &gap_infinity);
  init_handles();
  schur::interrupt_requested = [] { return HaveInterrupt() != 0; };
  schur::progress_listener = show_progress;
  return 0;
}

Int init_library(StructInitInfo* /*module*/) {
  Obj record = NEW_PREC(0);
  for (const schur::Function& function : schur::kernel_functions()) {
    AssPRec(record, RNamName(function.name),
            NewFunctionC(function.name, -1, "arguments", handler(call)));
  }
  AssReadOnlyGVar(GVarName("Kernel@SchurIndices"), record);
  AssReadOnlyGVar(GVarName("Lifeline@SchurIndices"),
                  NewFunctionC("Lifeline", 0, "", handler(lifeline)));
  AssReadOnlyGVar(
      GVarName("CallWithCleanup@SchurIndices"),
      NewFunctionC("CallWithCleanup", 3, "work, arguments, cleanup", handler(call_with_cleanup)));
  return 0;
}

}  // namespace

extern "C" [[gnu::visibility("default")]] StructInitInfo* Init__Dynamic() {  // NOLINT: GAP's name.
  static StructInitInfo module{.type = MODULE_DYNAMIC,
                               .name = "SchurIndices",
                               .initKernel = init_kernel,
                               .initLibrary = init_library};
  return &module;
}
