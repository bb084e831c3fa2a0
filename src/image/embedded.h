#pragma once

#include <string_view>

namespace kwik {

// The image of src/lib that the build put in this program, for LoaderOptions.
std::string_view embedded_image();

}  // namespace kwik
