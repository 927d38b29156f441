// Errors and background work, as JavaScript sees them.
#pragma once

#include <napi.h>

#include <functional>

namespace ranksweep::binding {

// Rethrows the exception in flight as a JavaScript error with a `code`.
[[noreturn]] void rethrowToJavaScript(Napi::Env env);

template <typename Body>
auto guarded(Napi::Env env, const Body& body) {
  try {
    return body();
  } catch (...) {
    rethrowToJavaScript(env);
  }
}

// Runs `work` off the event loop, and resolves to what `finish` then makes on it. The call's
// arguments, and so the arrays in them, stay alive until then.
Napi::Value inBackground(const Napi::CallbackInfo& call, std::function<void()> work,
                         std::function<Napi::Value(Napi::Env)> finish);

}  // namespace ranksweep::binding
