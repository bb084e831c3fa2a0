#include "image/embedded.h"

// The build defines KWIK_IMAGE_FILE.
asm(R"(
  .pushsection .rodata
kwik_image_begin:
  .incbin ")" KWIK_IMAGE_FILE R"("
kwik_image_end:
  .popsection
)");
extern "C" [[gnu::visibility("hidden")]] const char kwik_image_begin[], kwik_image_end[];

namespace kwik {

std::string_view embedded_image() { return {kwik_image_begin, kwik_image_end}; }

}  // namespace kwik
