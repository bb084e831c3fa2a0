// Mutations of whole data. A change to bytes mostly unbalances a file, and so tests only the
// reader.
#include <algorithm>
#include <cstdint>
#include <random>
#include <string>
#include <string_view>
#include <vector>

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t capacity);

namespace {

using Random = std::minstd_rand;

struct Extent {
  std::size_t start = 0;
  std::size_t size = 0;
};

// Of one word or list. It knows nothing of strings and comments, and need not.
Extent pick_datum(std::string_view text, Random& random) {
  std::vector<Extent> data;
  std::vector<std::size_t> open;
  for (std::size_t i = 0; i < text.size();) {
    const std::size_t end = std::min(text.find_first_of("()[] \n", i), text.size());
    if (end > i) {
      data.push_back({i, end - i});
    } else if (text[i] == '(' || text[i] == '[') {
      open.push_back(i);
    } else if ((text[i] == ')' || text[i] == ']') && !open.empty()) {
      data.push_back({open.back(), i + 1 - open.back()});
      open.pop_back();
    }
    i = std::max(end, i + 1);
  }
  return data.empty() ? Extent() : data[random() % data.size()];
}

// Changes one datum of `text`, perhaps with the help of one from `donor`.
std::string mutate(std::string text, std::string_view donor, Random& random) {
  const Extent from = pick_datum(donor, random);
  const Extent to = pick_datum(text, random);
  const std::string other(donor.substr(from.start, from.size));
  const std::string old = text.substr(to.start, to.size);
  const std::string changes[]{"",
                              "()",
                              other,
                              other,
                              ". " + old,
                              old + " ...",
                              old + ' ' + other,
                              other + ' ' + old,
                              '(' + old + ')',
                              '(' + other + ' ' + old + ')',
                              "#0=" + old,
                              "#0#"};
  return text.replace(to.start, to.size, changes[random() % std::size(changes)]);
}

std::string_view as_text(const std::uint8_t* data, std::size_t size) {
  return {reinterpret_cast<const char*>(data), size};
}

std::size_t deliver(const std::string& text, std::uint8_t* out, std::size_t capacity) {
  return text.copy(reinterpret_cast<char*>(out), capacity);
}

}  // namespace

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size,
                                               std::size_t capacity, unsigned seed) {
  Random random(seed);
  if (random() % 3 == 0) return LLVMFuzzerMutate(data, size, capacity);
  const std::string_view text = as_text(data, size);
  return deliver(mutate(std::string(text), text, random), data, capacity);
}

extern "C" std::size_t LLVMFuzzerCustomCrossOver(const std::uint8_t* first, std::size_t first_size,
                                                 const std::uint8_t* second,
                                                 std::size_t second_size, std::uint8_t* out,
                                                 std::size_t capacity, unsigned seed) {
  Random random(seed);
  return deliver(
      mutate(std::string(as_text(first, first_size)), as_text(second, second_size), random), out,
      capacity);
}
