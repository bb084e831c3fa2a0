// Type tests, equivalence, and the making and taking apart of objects.
#include "jit/build/intrinsic.h"
#include "runtime/numeric_vector.h"
#include "runtime/record.h"
#include "vm/machine.h"

namespace kwik::jit {
namespace {

using Lower = Intrinsic::Lower;

constexpr std::int64_t kLongestInlineVector = 16;
// eqv? is eq? for whatever is not one of these.
constexpr Type kBoxedNumbers = types::kFlonum | types::kOtherNumber;

void add_writer(IntrinsicTable& table, const std::string& name, const Lower& lower) {
  table[name] = {lower, Intrinsic::Takes::Anything, true};
}

Node* unspecified(Lowering& call) { return call.writer.constant(kUnspecified); }

// Predicates

Lower type_test(Type type) {
  return [=](Lowering& call) { return call.writer.test(has_type(call[0], type)); };
}

// One that is true of `type`, false of everything but `unsure`, and the primitive's business there.
Lower partial_type_test(Type type, Type unsure) {
  return [=](Lowering& call) {
    call.finish_if(has_type(call[0], type), call.writer.constant(kTrue));
    call.finish_if(!has_type(call[0], unsure), call.writer.constant(kFalse));
    return nullptr;
  };
}

Lower identity_test(Value value) {
  return
      [=](Lowering& call) { return call.writer.test(equal(call[0], call.writer.constant(value))); };
}

Node* eqv(Lowering& call) {
  if (call[1]->type.overlaps(kBoxedNumbers)) call.require(!has_type(call[0], kBoxedNumbers));
  return call.writer.test(equal(call[0], call[1]));
}

Node* equal_contents(Lowering& call) {
  const Check same = equal(call[0], call[1]);
  if (call[0]->type.within(types::kImmediate) || call[1]->type.within(types::kImmediate)) {
    return call.writer.test(same);
  }
  call.finish_if(same, call.writer.constant(kTrue));
  call.finish_if(has_type(call[0], types::kFixnum | types::kSymbol), call.writer.constant(kFalse));
  return nullptr;
}

void add_predicates(IntrinsicTable& table) {
  using namespace types;
  for (const auto& [name, type] :
       std::initializer_list<std::pair<const char*, Type>>{{"pair?", kPair},
                                                           {"null?", types::kNull},
                                                           {"boolean?", kBoolean},
                                                           {"char?", kChar},
                                                           {"symbol?", kSymbol},
                                                           {"keyword?", kKeyword},
                                                           {"string?", kString},
                                                           {"vector?", kVector},
                                                           {"bytevector?", kBytevector},
                                                           {"procedure?", kProcedure},
                                                           {"fixnum?", kFixnum},
                                                           {"flonum?", kFlonum},
                                                           {"number?", kNumber},
                                                           {"complex?", kNumber}}) {
    table[name] = {type_test(type)};
  }
  table["exact-integer?"] = {partial_type_test(kFixnum, kOtherNumber)};
  table["integer?"] = {partial_type_test(kFixnum, kBoxedNumbers)};
  table["rational?"] = {partial_type_test(kFixnum, kBoxedNumbers)};
  table["real?"] = {partial_type_test(kFixnum | kFlonum, kOtherNumber)};
  table["list?"] = {partial_type_test(types::kNull, kPair)};
  table["eof-object?"] = {identity_test(kEof)};
  table["default-object?"] = {identity_test(kDefault)};
  table["not"] = {[](Lowering& call) { return call.writer.test(!is_true(call[0])); }};
  table["%supplied?"] = {
      [](Lowering& call) { return call.writer.test(!has_type(call[0], types::kAbsent)); }};
  table["eq?"] = {[](Lowering& call) { return call.writer.test(equal(call[0], call[1])); }};
  table["eqv?"] = {eqv};
  table["equal?"] = {equal_contents};
}

// Pairs

// `path` is the letters between the c and the r.
Lower pair_accessor(const std::string& path) {
  return [=](Lowering& call) {
    Node* value = call[0];
    for (std::size_t i = path.size(); i-- > 0;) {
      call.require(has_type(value, types::kPair));
      value = call.writer.load(value, path[i] == 'a' ? Field::car() : Field::cdr());
    }
    return value;
  };
}

void add_pair_accessors(IntrinsicTable& table, const std::string& path) {
  if (!path.empty()) table["c" + path + "r"] = {pair_accessor(path)};
  if (path.size() == 4) return;
  add_pair_accessors(table, path + "a");
  add_pair_accessors(table, path + "d");
}

Lower pair_setter(const Field& field) {
  return [=](Lowering& call) {
    call.writer.store(call.expect(0, types::kPair), field, call[1]);
    return unspecified(call);
  };
}

void add_pairs(IntrinsicTable& table) {
  add_pair_accessors(table, "");
  add_writer(table, "set-car!", pair_setter(Field::car()));
  add_writer(table, "set-cdr!", pair_setter(Field::cdr()));
  table["cons"] = {[](Lowering& call) { return call.writer.cons(call[0], call[1]); }};
  table["list"] = {[](Lowering& call) {
    return call.writer.list(call.arguments(), call.writer.constant(kNull));
  }};
  table["cons*"] = {[](Lowering& call) {
    return call.writer.list(call.arguments().first(call.count() - 1), call.arguments().back());
  }};
}

// Vectors, strings, bytevectors and numeric vectors

struct Sequence {
  Condition is_one;
  Element element;
  Type element_type;
  std::int64_t low = 0;  // Of an integer that may be stored.
  std::int64_t high = 0;
};

Node* length_of(Lowering& call, const Sequence& sequence) {
  call.require({sequence.is_one, call[0]});
  return call.writer.length(call[0], sequence.is_one);
}

void require_element(Lowering& call, const Sequence& sequence) {
  Node* length = length_of(call, sequence);
  call.require(holds(Predicate::InRange, call.expect(1, types::kFixnum), length));
}

Node* get_element(Lowering& call, const Sequence& sequence) {
  const bool may_be_bignum = sequence.element == Element::U64 || sequence.element == Element::S64;
  if (may_be_bignum && call.speculation() == nullptr) return nullptr;
  require_element(call, sequence);
  Node* element =
      call.writer.load_element(call[0], call[1], sequence.element, sequence.element_type);
  if (may_be_bignum) element->snapshot = call.speculation();
  return element;
}

Node* set_element(Lowering& call, const Sequence& sequence) {
  require_element(call, sequence);
  Node* value = call[2];
  if (sequence.element_type == types::kFloat) {
    value = call.writer.unbox(call.expect(2, types::kFlonum));
  } else if (sequence.element != Element::Tagged) {
    call.expect(2, sequence.element_type);
  }
  if (sequence.high == kFixnumMax && sequence.low == 0) {
    call.require(!holds(Predicate::Less, value, call.writer.fixnum(0)));
  } else if (sequence.element_type == types::kFixnum) {
    call.require_between(value, sequence.low, sequence.high);
  }
  call.writer.store_element(call[0], call[1], sequence.element, value);
  return unspecified(call);
}

void add_sequence(IntrinsicTable& table, const std::string& name, const Sequence& sequence,
                  const std::string& infix = "") {
  table[name + "-length"] = {[=](Lowering& call) { return length_of(call, sequence); }};
  table[name + infix + "-ref"] = {[=](Lowering& call) { return get_element(call, sequence); }};
  add_writer(table, name + infix + "-set!",
             [=](Lowering& call) { return set_element(call, sequence); });
}

Sequence numeric_sequence(ElementType type) {
  const ElementInfo& info = kwik::info_of(type);
  const Condition is_one = Condition::has_stamp(NumericVector::stamp(type));
  // Both enumerations list the same types in the same order.
  const auto element = static_cast<Element>(static_cast<int>(Element::S8) + static_cast<int>(type));
  if (info.form == ElementInfo::Form::Float) return {is_one, element, types::kFloat};
  const bool is_signed = info.form == ElementInfo::Form::Signed;
  const int bits = std::min((8 << info.log_size) - (is_signed ? 1 : 0), 60);
  const std::int64_t high = (std::int64_t{1} << bits) - 1;
  return {is_one, element, types::kFixnum, is_signed ? -high - 1 : 0, high};
}

Node* make_vector(Lowering& call, std::span<Node* const> items) {
  return call.writer.allocate(Header(Kind::Vector, items.size()), items, Memory::Elements);
}

Node* make_short_vector(Lowering& call) {
  const Fact size = Fact::of(call[0]);
  if (call.count() < 2 || size.low != size.high || size.low < 0 || size.low > kLongestInlineVector)
    return nullptr;
  return make_vector(call, std::vector(size.low, call[1]));
}

void add_sequences(IntrinsicTable& table) {
  add_sequence(table, "vector",
               {Condition::has_type(types::kVector), Element::Tagged, types::kAny});
  add_sequence(table, "string", {Condition::has_type(types::kString), Element::Char, types::kChar});
  const Sequence bytes{Condition::has_type(types::kBytevector), Element::U8, types::kFixnum, 0,
                       255};
  add_sequence(table, "bytevector", bytes, "-u8");
  add_sequence(table, "u8vector", bytes);
  for (std::size_t i = 0; i < kElementTypes.size(); ++i) {
    add_sequence(table, std::string(kElementTypes[i].tag) + "vector",
                 numeric_sequence(static_cast<ElementType>(i)));
  }
  table["vector"] = {[](Lowering& call) { return make_vector(call, call.arguments()); }};
  table["make-vector"] = {make_short_vector};
}

// Records

const RecordType* known_record_type(Lowering& call, const Node* type) {
  const auto* known = type->is_constant() ? foreign_cast<RecordType>(type->value()) : nullptr;
  if (known != nullptr) call.keep(known);
  return known;
}

// For (%record-ref record type index who) and %record-set!.
std::optional<Field> record_field(Lowering& call) {
  const Fact index = Fact::of(call[2]);
  if (index.low != index.high || index.low < 0 || call[3]->type != types::kSymbol)
    return std::nullopt;
  if (const RecordType* type = known_record_type(call, call[1])) {
    if (index.low >= std::ssize(type->fields())) return std::nullopt;
    const Field field = Field::slot(type->instance_header(), index.low, Memory::Record);
    call.require({field.precondition, call[0]});
    return field;
  }
  call.require(holds(Predicate::IsInstance, call[0], call[1]));
  call.require(holds(Predicate::InRange, call[2],
                     call.writer.length(call[0], Condition::has_type(types::kRecord))));
  return Field::checked_slot(index.low, Memory::Record);
}

Node* count_fields(Lowering& call, Node* type) {
  call.require(holds(Predicate::IsForeign, type));
  Node* count = call.writer.load(type, Field::value(0));
  call.require(has_type(count, types::kFixnum));  // Only a record type has a number there.
  return count;
}

void add_records(IntrinsicTable& table) {
  table["%record"] = {[](Lowering& call) -> Node* {
    const RecordType* type = known_record_type(call, call[0]);
    const std::int64_t count = std::ssize(call.arguments()) - 1;
    if (type == nullptr) {
      call.require(equal(count_fields(call, call[0]), call.writer.fixnum(count)));
      return call.writer.emit(Op::MakeRecord, types::kRecord, call.arguments());
    }
    if (std::ssize(type->fields()) != count) return nullptr;
    return call.writer.allocate(type->instance_header(), call.arguments().subspan(1),
                                Memory::Record);
  }};
  table["%record?"] = {[](Lowering& call) -> Node* {
    if (const RecordType* type = known_record_type(call, call[1])) {
      return call.writer.test(has_stamp(call[0], type->instance_header().stamp()));
    }
    count_fields(call, call[1]);
    return call.writer.test(holds(Predicate::IsInstance, call[0], call[1]));
  }};
  table["%record-ref"] = {[](Lowering& call) {
    const std::optional<Field> field = record_field(call);
    return field ? call.writer.load(call[0], *field) : nullptr;
  }};
  add_writer(table, "%record-set!", [](Lowering& call) -> Node* {
    const std::optional<Field> field = record_field(call);
    if (!field) return nullptr;
    call.writer.store(call[0], *field, call[4]);
    return unspecified(call);
  });
}

// Multiple values, characters, and the machine's registers

Node* count_values(Lowering& call) {
  return call.writer.length(call.expect(0, types::kValues), Condition::has_type(types::kValues));
}

void add_values(IntrinsicTable& table) {
  table["values"] = {[](Lowering& call) {
    if (call.count() == 1) return call[0];
    return call.writer.allocate(Header(Kind::Values, call.count()), call.arguments(),
                                Memory::Constant);
  }};
  table["%expect-values"] = {[](Lowering& call) {
    const bool single = call[1] == call.writer.fixnum(1);
    call.require(single ? !has_type(call[0], types::kValues) : equal(count_values(call), call[1]));
    return unspecified(call);
  }};
  table["%value-ref"] = {[](Lowering& call) -> Node* {
    const Fact index = Fact::of(call[1]);
    if (index.low != index.high || index.low < 0) return nullptr;
    if (index.low == 0) call.finish_if(!has_type(call[0], types::kValues), call[0]);
    call.require(holds(Predicate::InRange, call[1], count_values(call)));
    return call.writer.load(call[0], Field::value(index.low));
  }};
}

void add_others(IntrinsicTable& table) {
  table["char->integer"] = {[](Lowering& call) {
    Node* c = call.expect(0, types::kChar);
    if (c->is_constant()) return call.writer.fixnum(c->value().as_char());
    return call.writer.emit(Op::CharToFixnum, types::kFixnum, {c});
  }};
  table["integer->char"] = {[](Lowering& call) {
    call.require_between(call.expect(0, types::kFixnum), 0, 0xD7FF);  // Below the surrogates.
    return call.writer.emit(Op::FixnumToChar, types::kChar, {call[0]});
  }};
  table["%check-range"] = {[](Lowering& call) {
    Node* previous = call.writer.fixnum(0);
    call.expect(0, types::kSymbol);
    for (std::size_t i = 1; i < call.count(); ++i) {
      call.require(!holds(Predicate::Less, call.expect(i, types::kFixnum), previous));
      previous = call[i];
    }
    return unspecified(call);
  }};
  table["opaque"] = {[](Lowering& call) {
    Node* result = call.writer.emit(Op::Opaque, types::kAny, {call[0]});
    call.writer.clobber_everything();
    return result;
  }};
  table["void"] = {unspecified};
  table["%dynamic-state"] = {
      [](Lowering& call) { return call.writer.load_cell(&machine.dynamic_state, types::kAny); }};
  table["%capture-count"] = {
      [](Lowering& call) { return call.writer.load_cell(&machine.captures, types::kFixnum); }};
  table["%set-dynamic-state!"] = {[](Lowering& call) {
    call.writer.store_cell(&machine.dynamic_state, call[0]);
    return unspecified(call);
  }};
}

}  // namespace

void add_object_intrinsics(IntrinsicTable& table) {
  add_predicates(table);
  add_pairs(table);
  add_sequences(table);
  add_records(table);
  add_values(table);
  add_others(table);
}

}  // namespace kwik::jit
