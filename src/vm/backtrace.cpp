#include "vm/backtrace.h"

#include <algorithm>

#include "vm/frames.h"

namespace kwik {
namespace {

constexpr std::size_t kLongestCycle = 6;
constexpr std::size_t kTimesToFold = 3;
// Recursion with no pattern is cut down to its two ends.
constexpr std::size_t kInnermostLines = 16;
constexpr std::size_t kOutermostLines = 8;
constexpr std::size_t kLinesBetweenCuts = 256;
constexpr std::size_t kLinesInView = kLongestCycle * kTimesToFold;

class Folder {
 public:
  void add(const Activation& activation) {
    if (period_ > 0 && cycle()[phase_].activation.instruction == activation.instruction) {
      if (++phase_ == period_) {
        phase_ = 0;
        ++times_;
      }
      return;
    }
    if (!activation.position().in_program()) return;
    if (period_ > 0) end_cycle();
    lines_.push_back({activation});
    ++unfolded_;
    look_for_cycle();
    if (lines_.size() > kLinesBetweenCuts) keep_ends(kLinesInView);
  }

  Backtrace finish() {
    if (period_ > 0) end_cycle();
    if (omitted_ > 0 || lines_.size() > kInnermostLines + kOutermostLines + 1) {
      keep_ends(kOutermostLines);
    }
    Backtrace backtrace;
    for (const auto& [activation, times, in_turn] : lines_) {
      backtrace.push_back({activation.clause->prototype->display_name(), activation.position(),
                           times, in_turn, backtrace.size() == kInnermostLines ? omitted_ : 0});
    }
    return backtrace;
  }

 private:
  struct Line {
    Activation activation;
    std::size_t times = 1;
    bool in_turn = false;

    bool operator==(const Line& other) const {
      return activation.instruction == other.activation.instruction;
    }
  };

  Line* cycle() { return &lines_[lines_.size() - period_]; }

  void look_for_cycle() {
    for (std::size_t period = 1; period <= kLongestCycle; ++period) {
      const std::size_t length = period * kTimesToFold;
      if (length > unfolded_) return;
      const Line* end = lines_.data() + lines_.size();
      if (std::equal(end - length, end - period, end - length + period)) {
        lines_.resize(lines_.size() - length + period);
        period_ = period;
        times_ = kTimesToFold;
        return;
      }
    }
  }

  // The calls of a round that was begun but not finished get lines of their own.
  void end_cycle() {
    const std::size_t first = lines_.size() - period_;
    for (std::size_t i = 0; i < period_; ++i) {
      lines_[first + i].times = times_;
      lines_[first + i].in_turn = period_ > 1;
      if (i < phase_) lines_.push_back({lines_[first + i].activation});
    }
    unfolded_ = std::exchange(phase_, 0);
    period_ = 0;
  }

  void keep_ends(std::size_t outermost) {
    if (lines_.size() <= kInnermostLines + outermost) return;
    const auto first = lines_.begin() + kInnermostLines;
    const auto last = lines_.end() - static_cast<std::ptrdiff_t>(outermost);
    for (auto line = first; line != last; ++line) omitted_ += line->times;
    lines_.erase(first, last);
    unfolded_ = std::min(unfolded_, outermost);
  }

  std::vector<Line> lines_;
  std::size_t unfolded_ = 0;  // How many of the last lines may yet turn out to be a cycle.
  std::size_t omitted_ = 0;
  // While `period_` is not zero, that many of the last lines are being repeated.
  std::size_t period_ = 0;
  std::size_t phase_ = 0;
  std::size_t times_ = 0;
};

}  // namespace

Backtrace current_backtrace() {
  Folder folder;
  for_each_activation([&](const Activation& activation) {
    folder.add(activation);
    return true;
  });
  return folder.finish();
}

}  // namespace kwik
