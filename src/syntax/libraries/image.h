// The built-in libraries. Their code was expanded at build time, and each definition is compiled
// and run only when something refers to it, so a program pays for the procedures that it can reach
// and not for the libraries that it imports.
//
// A built-in definition must therefore have no effect but its value, and the value must not depend
// on when it is made. The expressions of a library's body run with the first of its definitions,
// and again with the next if that fails.
#pragma once

#include <memory>
#include <string_view>
#include <unordered_map>

#include "syntax/libraries/image_format.h"
#include "syntax/libraries/library.h"

namespace kwik::syntax {

class Libraries;

class Image {
 public:
  Image(std::string_view bytes, Libraries& libraries);
  ~Image();

  // Null if there is none.
  Library* library(std::string_view name);
  std::vector<std::string_view> exporters_of(Symbol symbol);

 private:
  class Cursor;
  class ImageLibrary;
  class Batch;

  template <class T>
  T at(std::size_t offset) const;
  Cursor open(image::Id entry);
  std::string_view name_in(image::Table table, std::size_t row);
  image::Id search(image::Table table, std::string_view name);

  ImageLibrary& library(image::Id entry);
  Meaning meaning(image::Id entry);
  ContextPtr context(image::Id entry);
  std::uint32_t file(image::Id entry);

  std::string_view bytes_;
  Libraries& libraries_;
  std::unordered_map<image::Id, std::unique_ptr<ImageLibrary>> opened_;
  std::unordered_map<image::Id, Meaning> meanings_;
  std::unordered_map<image::Id, ContextPtr> contexts_;
  std::unordered_map<image::Id, std::uint32_t> files_;
  // The item that defines each variable that has no value yet.
  std::unordered_map<const Global*, image::Id> undefined_;
};

}  // namespace kwik::syntax
