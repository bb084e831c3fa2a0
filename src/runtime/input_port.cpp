#include <poll.h>
#include <unistd.h>
#include <utf8proc.h>

#include <algorithm>
#include <cerrno>
#include <cstring>

#include "runtime/interrupt.h"
#include "runtime/port.h"
#include "runtime/utf8.h"

namespace kwik {
namespace {

bool wait_for_input(int descriptor, int milliseconds) {
  pollfd request{descriptor, POLLIN, 0};
  return poll(&request, 1, milliseconds) > 0;
}

}  // namespace

InputPort::InputPort(std::string name, Content content, int descriptor)
    : Port(std::move(name), content, descriptor) {
  start_at_front(0);
}

InputPort::InputPort(std::string bytes, Content content)
    : InputPort(content == Content::Text ? "string" : "bytevector", content, kInMemory) {
  gc::heap().note_external(bytes.size());
  buffer_ = std::move(bytes);
  start_at_front(buffer_.size());
}

// What is unread is now the first `size` bytes of the buffer.
void InputPort::start_at_front(std::size_t size) {
  counted_ = buffer_.data();
  unread() = {buffer_.data(), buffer_.data() + size};
}

// Returns whether `count` bytes are buffered now.
bool InputPort::fill(std::size_t count) {
  require_open();
  if (is_in_memory()) return false;
  if (descriptor() == STDIN_FILENO && standard_ports().output->is_open()) {
    standard_ports().output->flush();
  }
  while (!ended_ && buffered().size() < count) {
    throw_if_interrupted();
    make_room();
    const std::size_t filled = unread().end - buffer_.data();
    const ssize_t got = read(descriptor(), &buffer_[filled], buffer_.size() - filled);
    if (got >= 0) {
      unread().end += got;
      ended_ = got == 0;
    } else if (errno == EAGAIN) {
      wait_for_input(descriptor(), -1);
    } else if (errno != EINTR) {
      throw_file_error("read", name(), errno);
    }
  }
  return buffered().size() >= count;
}

// Moves the unread bytes to the front of a buffer that they fill by half at most.
void InputPort::make_room() {
  if (unread().end != buffer_.data() + buffer_.size()) return;
  position();
  const std::size_t start = unread().next - buffer_.data();
  const std::size_t size = buffered().size();
  const std::size_t wanted = std::max(kFileBufferSize, 2 * size);
  if (wanted > buffer_.size()) resize_buffer(wanted);
  std::memmove(buffer_.data(), buffer_.data() + start, size);
  start_at_front(size);
}

InputPort::Char InputPort::peek_char_slowly(std::size_t ahead) {
  if (peek_byte(ahead) == kEnd) return {0, 0};
  // Wait for no more bytes than the first one announces.
  const std::size_t announced = std::countl_one(static_cast<std::uint8_t>(unread().next[ahead]));
  std::size_t size = 1;
  while (size < announced && is_utf8_continuation(peek_byte(ahead + size))) ++size;
  utf8proc_int32_t code = 0;
  const auto used =
      utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(unread().next + ahead),
                       static_cast<utf8proc_ssize_t>(size), &code);
  if (used <= 0) return {U'\uFFFD', 1};
  return {static_cast<char32_t>(code), static_cast<std::uint32_t>(used)};
}

std::string_view InputPort::take_up_to(std::size_t count) {
  if (count > buffered().size()) fill(count);
  return take(std::min(count, buffered().size()));
}

bool InputPort::is_ready() {
  require_open();
  return !buffered().empty() || is_in_memory() || ended_ || wait_for_input(descriptor(), 0);
}

SourcePosition InputPort::position() {
  while (const void* newline = std::memchr(counted_, '\n', unread().next - counted_)) {
    counted_ = static_cast<const char*>(newline) + 1;
    ++position_.line;
    position_.column = 1;
  }
  position_.column +=
      std::count_if(counted_, buffered().data(), [](char c) { return !is_utf8_continuation(c); });
  counted_ = unread().next;
  return position_;
}

void InputPort::close() {
  release();
  start_at_front(0);
}

}  // namespace kwik
