// Writing to ports.
#include "primitives/install.h"
#include "primitives/port_arguments.h"
#include "primitives/sequence.h"
#include "runtime/printer.h"

namespace kwik {
namespace {

template <PrintStyle kStyle>
void define_printer(PrimitiveTable& table, std::string_view name) {
  define(table, name,
         [](Value value, PortArgument port) { print(text_output(port), value, kStyle); });
}

void define_textual(PrimitiveTable& table) {
  define_printer<PrintStyle::Display>(table, "display");
  define_printer<PrintStyle::Write>(table, "write");
  define_printer<PrintStyle::WriteShared>(table, "write-shared");
  define_printer<PrintStyle::WriteSimple>(table, "write-simple");
  define(table, "newline", [](PortArgument port) { text_output(port).write_byte('\n'); });
  define(table, "fresh-line", [](PortArgument argument) {
    OutputPort& port = text_output(argument);
    port.write(port.at_line_start() ? "" : "\n");
  });
  define(table, "write-char",
         [](char32_t c, PortArgument port) { text_output(port).write_char(c); });
  define(table, "write-string", [](String text, PortArgument port, Bound start, Bound end) {
    text_output(port).write(substring(text, start, end));
  });
}

void define_binary(PrimitiveTable& table) {
  define(table, "write-u8", [](Value byte, PortArgument port) {
    if (!Index::is(byte) || byte.as_fixnum() > 255) throw_wrong_type("a byte", byte);
    binary_output(port).write_byte(static_cast<char>(byte.as_fixnum()));
  });
  define(table, "write-bytevector",
         [](Bytevector bytes, PortArgument port, Bound start, Bound end) {
           binary_output(port).write(as_chars(slice(bytes, start, end)));
         });
}

}  // namespace

void define_output_primitives(PrimitiveTable& table) {
  define_textual(table);
  define_binary(table);
  define(table, "%describe-raised",
         [](Value payload) { return String::from_utf8(describe_raised(payload)); });
  define(table, "flush-output-port", [](PortArgument port) {
    (port ? expect<OutputPort&>(*port) : *current_ports().output).flush();
  });
}

}  // namespace kwik
