#pragma once

namespace kwik {

// Is it a terminal that understands escape sequences? An Emacs buffer is not.
bool is_capable_terminal(int descriptor);

}  // namespace kwik
