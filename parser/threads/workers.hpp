#pragma once

#include <algorithm>
#include <condition_variable>
#include <deque>
#include <future>
#include <mutex>
#include <thread>
#include <vector>

namespace djc {

/// As many as a file's reading can keep busy.
inline std::size_t cores() {
  static const std::size_t count = std::clamp(std::thread::hardware_concurrency(), 1U, 8U);
  return count;
}

/// Does tasks in the order given, on a thread for each core. A new thread for each short task would leave
/// cores idle. Tasks that have not begun when it is destroyed are dropped.
template <typename Result>
class Workers {
 public:
  std::future<Result> give(auto work) {
    std::packaged_task<Result()> task(std::move(work));
    std::future<Result> result = task.get_future();
    {
      const std::scoped_lock lock(mutex_);
      tasks_.push_back(std::move(task));
    }
    given_.notify_one();
    if (threads_.size() < cores())
      threads_.emplace_back([this](const std::stop_token& stop) { serve(stop); });
    return result;
  }

 private:
  void serve(const std::stop_token& stop) {
    std::unique_lock lock(mutex_);
    while (given_.wait(lock, stop, [this] { return !tasks_.empty(); }) && !stop.stop_requested()) {
      std::packaged_task<Result()> task = std::move(tasks_.front());
      tasks_.pop_front();
      lock.unlock();
      task();
      lock.lock();
    }
  }

  std::mutex mutex_;
  std::condition_variable_any given_;
  std::deque<std::packaged_task<Result()>> tasks_;
  std::vector<std::jthread> threads_;  ///< Last, so that they are joined before the rest is destroyed.
};

/// Calls `work(index)` for each index below the count, on all cores, and gives each result to `take` in
/// order. Only a few results wait at a time.
void in_parallel(std::size_t count, const auto& work, const auto& take) {
  if (count == 1) return take(work(0));
  using Result = decltype(work(0));
  Workers<Result> workers;
  std::deque<std::future<Result>> waiting;
  for (std::size_t next = 0; next < count || !waiting.empty(); waiting.pop_front()) {
    for (; next < count && waiting.size() < 4 * cores(); ++next)
      waiting.push_back(workers.give([&work, next] { return work(next); }));
    take(waiting.front().get());
  }
}

/// The same for small pieces of work: `work(first, end)` does a batch of the indexes.
void in_batches(std::size_t count, const auto& work, const auto& take) {
  constexpr std::size_t batch = 1024;
  in_parallel((count + batch - 1) / batch,
              [&](std::size_t index) { return work(index * batch, std::min((index + 1) * batch, count)); },
              take);
}

}  // namespace djc
