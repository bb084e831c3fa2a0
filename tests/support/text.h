// Taking apart scripts, documents and output.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace kwik::test {

std::vector<std::string> lines_of(const std::string& text);
std::vector<std::string> words_of(const std::string& text);

// What follows "; ", the mark and one space.
std::optional<std::string> annotation(const std::string& line, const std::string& mark);

}  // namespace kwik::test
