#include "binding/calls.h"

#include <exception>
#include <new>
#include <utility>
#include <vector>

#include "core/errors.h"

namespace ranksweep::binding {
namespace {

Napi::Error coded(Napi::Env env, const char* code, const char* message) {
  Napi::Error error = Napi::Error::New(env, message);
  error.Set("code", code);
  return error;
}

class BackgroundCall final : public Napi::AsyncWorker {
 public:
  BackgroundCall(const Napi::CallbackInfo& call, std::function<void()> work,
                 std::function<Napi::Value(Napi::Env)> finish)
      : AsyncWorker(call.Env()),
        deferred_(call.Env()),
        work_(std::move(work)),
        finish_(std::move(finish)) {
    for (std::size_t index = 0; index < call.Length(); ++index) {
      if (call[index].IsObject()) arguments_.push_back(Napi::Persistent(call[index].ToObject()));
    }
  }

  Napi::Promise promise() const { return deferred_.Promise(); }

 private:
  void Execute() override {
    try {
      work_();
    } catch (...) {
      failure_ = std::current_exception();
    }
  }

  void OnOK() override {
    try {
      deferred_.Resolve(guarded(Env(), [this] {
        if (failure_) std::rethrow_exception(failure_);
        return finish_(Env());
      }));
    } catch (const Napi::Error& error) {
      deferred_.Reject(error.Value());
    }
  }

  Napi::Promise::Deferred deferred_;
  std::function<void()> work_;
  std::function<Napi::Value(Napi::Env)> finish_;
  std::vector<Napi::ObjectReference> arguments_;
  std::exception_ptr failure_;
};

}  // namespace

void rethrowToJavaScript(Napi::Env env) {
  try {
    throw;
  } catch (const Napi::Error&) {
    throw;
  } catch (const SolverError& error) {
    throw coded(env, error.code(), error.what());
  } catch (const std::bad_alloc&) {
    throw coded(env, "OUT_OF_MEMORY", "The solver ran out of memory");
  } catch (const std::exception& error) {
    throw Napi::Error::New(env, error.what());
  }
}

Napi::Value inBackground(const Napi::CallbackInfo& call, std::function<void()> work,
                         std::function<Napi::Value(Napi::Env)> finish) {
  // A worker deletes itself when it is done.
  auto* worker = new BackgroundCall(call, std::move(work), std::move(finish));
  worker->Queue();
  // NOLINTNEXTLINE(clang-analyzer-cplusplus.NewDeleteLeaks): a queued worker deletes itself.
  return worker->promise();
}

}  // namespace ranksweep::binding
