#include "conformance/harness/conversation.hpp"

#ifdef _WIN32

#include "io/output.hpp"

std::vector<std::string> semrange::tools::converse(const std::string& /*command*/,
                                                   const std::vector<std::string>& /*requests*/,
                                                   std::chrono::seconds /*patience*/) {
  throw Failure("running a command needs POSIX; on Windows, use WSL, or run what --cases prints");
}

#else

#include <fcntl.h>
#include <poll.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <map>
#include <system_error>
#include <thread>
#include <utility>

#include "io/line_reader.hpp"
#include "io/output.hpp"
#include "support/text.hpp"

namespace semrange::tools {
namespace {

using Clock = std::chrono::steady_clock;

constexpr std::size_t max_reply_length = std::size_t{4} << 20U;

template <class T>
T checked(T result) {
  if (result < 0) {
    throw std::system_error(errno, std::generic_category(), "cannot run the command");
  }
  return result;
}

struct TimedOut : std::exception {};

/// Above the standard three, which are free for the taking if the caller has closed them.
std::array<int, 2> new_pipe() {
  std::array<int, 2> ends{};
  checked(pipe(ends.data()));
  for (int& end : ends) {
    close(std::exchange(end, checked(fcntl(end, F_DUPFD_CLOEXEC, STDERR_FILENO + 1))));
  }
  return ends;
}

volatile std::sig_atomic_t running_group = 0;

void end_with_child(int signal) {
  if (running_group != 0) {
    kill(-running_group, SIGKILL);
  }
  static_cast<void>(std::signal(signal, SIG_DFL));
  static_cast<void>(std::raise(signal));
}

/// How signals are treated while a child runs. It has a process group of its own, so that all it
/// started can be ended, and therefore a Ctrl-C does not reach it.
class Signals {
 public:
  Signals() {
    old_[SIGPIPE] = std::signal(SIGPIPE, SIG_IGN);
    old_[SIGCHLD] = std::signal(SIGCHLD, SIG_DFL);  // If it is ignored, the status is lost.
    sigemptyset(&endings_);
    for (const int signal : {SIGHUP, SIGINT, SIGQUIT, SIGTERM}) {
      sigaddset(&endings_, signal);
      old_[signal] = std::signal(signal, end_with_child);
      if (old_[signal] == SIG_IGN) {
        static_cast<void>(std::signal(signal, SIG_IGN));
      }
    }
  }
  Signals(const Signals&) = delete;
  Signals& operator=(const Signals&) = delete;
  ~Signals() {
    running_group = 0;
    for (const auto& [signal, handler] : old_) {
      static_cast<void>(std::signal(signal, handler));
    }
  }

  /// As `fork`, with no moment at which an ending would miss the child.
  [[nodiscard]] pid_t fork_group() const {
    sigset_t before;
    sigprocmask(SIG_BLOCK, &endings_, &before);
    const pid_t id = fork();
    if (id >= 0) {
      setpgid(id, id);
      running_group = id;
    }
    sigprocmask(SIG_SETMASK, &before, nullptr);
    return checked(id);
  }

 private:
  std::map<int, void (*)(int)> old_;
  sigset_t endings_{};
};

/// A shell command with pipes to and from it. It and all that it started end with this object.
class Child {
 public:
  Child(const std::string& command, std::string input) : input_(std::move(input)) {
    const std::array<int, 2> in = new_pipe();
    const std::array<int, 2> out = new_pipe();
    id_ = signals_.fork_group();
    if (id_ == 0) {
      dup2(in[0], STDIN_FILENO);
      dup2(out[1], STDOUT_FILENO);
      static_cast<void>(std::signal(SIGPIPE, SIG_DFL));
      execl("/bin/sh", "sh", "-c", command.c_str(), nullptr);
      _exit(127);
    }
    close(in[0]);
    close(out[1]);
    to_ = in[1];
    from_ = out[0];
    fcntl(to_, F_SETFL, O_NONBLOCK);
  }
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;
  ~Child() {
    kill(-id_, SIGKILL);
    waitpid(id_, nullptr, 0);
    close(to_);
    close(from_);
  }

  /// The next output, or nothing at its end. Input is fed meanwhile, so that neither side blocks.
  std::string read_until(Clock::time_point deadline) {
    while (true) {
      const auto left = std::chrono::ceil<std::chrono::milliseconds>(deadline - Clock::now());
      std::array<pollfd, 2> waits = {{{from_, POLLIN, 0}, {to_, POLLOUT, 0}}};
      if (left.count() <= 0 ||
          poll(waits.data(), waits.size(), static_cast<int>(left.count())) == 0) {
        throw TimedOut();
      }
      if (waits[1].revents != 0) {
        feed();
      }
      if (waits[0].revents != 0) {
        std::string bytes(std::size_t{1} << 16U, '\0');
        bytes.resize(static_cast<std::size_t>(checked(read(from_, bytes.data(), bytes.size()))));
        return bytes;
      }
    }
  }

  /// How it ended, in words.
  [[nodiscard]] std::string ending(Clock::time_point deadline) const {
    int status = 0;
    while (waitpid(id_, &status, WNOHANG) == 0) {
      if (Clock::now() > deadline) {
        return "closed its output";
      }
      std::this_thread::sleep_for(std::chrono::milliseconds(5));
    }
    return WIFSIGNALED(status) ? "was killed by signal " + std::to_string(WTERMSIG(status))
                               : "exited with status " + std::to_string(WEXITSTATUS(status));
  }

 private:
  void feed() {
    const ssize_t written = write(to_, input_.data() + sent_, input_.size() - sent_);
    sent_ += written > 0 ? static_cast<std::size_t>(written) : 0;
    if (sent_ == input_.size() || (written < 0 && errno != EAGAIN)) {
      close(std::exchange(to_, -1));
    }
  }

  std::string input_;
  std::size_t sent_ = 0;
  Signals signals_;
  pid_t id_ = 0;
  int to_ = -1;
  int from_ = -1;
};

}  // namespace

std::vector<std::string> converse(const std::string& command,
                                  const std::vector<std::string>& requests,
                                  std::chrono::seconds patience) {
  Child child(command, detail::join(requests, "\n") + '\n');
  Clock::time_point deadline;
  LineReader lines([&] { return child.read_until(deadline); }, max_reply_length);
  std::vector<std::string> replies;
  const auto failure = [&](const std::string& what) {
    return Failure("the command " + quote(command) + ' ' + what + " after " +
                   std::to_string(replies.size()) + " of " + std::to_string(requests.size()) +
                   " replies; the next request was " + requests[replies.size()]);
  };
  try {
    while (replies.size() < requests.size()) {
      deadline = Clock::now() + patience;
      const auto line = lines.next();
      if (!line) {
        throw failure(child.ending(deadline));
      }
      replies.emplace_back(line->text);
    }
  } catch (const TimedOut&) {
    throw failure("timed out, giving no reply for " + std::to_string(patience.count()) + " s,");
  }
  return replies;
}

}  // namespace semrange::tools

#endif
