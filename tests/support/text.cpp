#include "support/text.h"

#include <iterator>
#include <sstream>

namespace kwik::test {

std::vector<std::string> lines_of(const std::string& text) {
  std::vector<std::string> lines;
  std::istringstream stream(text);
  for (std::string line; std::getline(stream, line);) lines.push_back(line);
  return lines;
}

std::vector<std::string> words_of(const std::string& text) {
  std::istringstream stream(text);
  return {std::istream_iterator<std::string>(stream), {}};
}

std::optional<std::string> annotation(const std::string& line, const std::string& mark) {
  const std::size_t at = line.find("; " + mark);
  if (at == std::string::npos) return std::nullopt;
  const std::string text = line.substr(at + 2 + mark.size());
  return text.starts_with(' ') ? text.substr(1) : text;
}

}  // namespace kwik::test
