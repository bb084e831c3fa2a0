#include <gtest/gtest.h>

#include <bit>
#include <limits>

#include "runtime/list.h"
#include "runtime/objects.h"
#include "runtime/record.h"
#include "runtime/symbol.h"

namespace kwik {
namespace {

void collect_all() { gc::heap().collect(gc::Heap::Scope::Everything); }

class HeapTest : public testing::Test {
 protected:
  void SetUp() override { gc::heap().set_verify(true); }
  void TearDown() override { gc::heap().set_verify(false); }
};

TEST_F(HeapTest, UsualFloatsAreImmediateAndAllRoundTrip) {
  for (const double d : {0.0, -0.0, 1.0, -1e-18, 1e19, std::numeric_limits<double>::infinity()}) {
    EXPECT_TRUE(make_flonum(d).is_immediate_flonum()) << d;
    EXPECT_EQ(std::bit_cast<Word>(as_flonum(make_flonum(d))), std::bit_cast<Word>(d));
  }
  const gc::Root boxed = make_flonum(1e100);
  EXPECT_TRUE(boxed.get().is_pointer());
  collect_all();
  EXPECT_EQ(as_flonum(boxed), 1e100);
}

TEST_F(HeapTest, CollectionMovesObjectsAndKeepsSharing) {
  const Pair shared = cons(Value::fixnum(1), kNull);
  const gc::Root root = cons(shared, shared);
  gc::heap().collect();
  EXPECT_FALSE(gc::is_young(root));
  EXPECT_EQ(car(root), cdr(root));
  collect_all();
  EXPECT_EQ(car(root), cdr(root));
  EXPECT_EQ(car(car(root)), Value::fixnum(1));
}

TEST_F(HeapTest, BarrierKeepsYoungValuesOfOldObjects) {
  const gc::Root vector = Vector::make(gc::kLargeWords, kFalse);
  gc::heap().collect();
  for (int i = 0; i < 5000; ++i) Vector(vector).set(i, cons(Value::fixnum(i), kNull));
  gc::heap().collect();
  for (int i = 0; i < 5000; ++i) ASSERT_EQ(car(Vector(vector)[i]), Value::fixnum(i));
}

TEST_F(HeapTest, VerifierFindsAMissingBarrier) {
  const gc::Root vector = Vector::make(1, kFalse);
  gc::heap().collect();
  EXPECT_DEATH(
      {
        Vector(vector).data()[0] = cons(kNull, kNull);
        gc::heap().collect();
      },
      "missing write barrier");
}

TEST_F(HeapTest, AllocationGoesOnPastTheNursery) {
  const std::size_t count = gc::kNurseryCapacity / 16 + 1000;
  Value list = kNull;
  for (std::size_t i = 0; i < count; ++i) list = cons(kTrue, list);
  EXPECT_TRUE(gc::wants_collection());
  const gc::Root root = list;
  gc::heap().collect();
  EXPECT_EQ(list_length(root), count);
}

TEST_F(HeapTest, NativeLivesAsLongAsAnObjectNamesIt) {
  const auto* type = gc::make<RecordType>("point", std::vector<std::string>{});
  const std::uint32_t id = type->id();
  gc::Root record = Record::make(*type, {});
  collect_all();
  EXPECT_EQ(Record(record).type().name(), "point");
  record.set(kFalse);
  collect_all();
  EXPECT_EQ(gc::mutator.natives[id], nullptr);
}

TEST_F(HeapTest, OnlyUnreferencedSymbolsAreReclaimed) {
  const gc::Root kept = cons(Keyword::intern("heap-test-kept"), kNull);
  const Symbol dropped = Symbol::intern("heap-test-dropped");
  collect_all();
  EXPECT_EQ(car(kept), Keyword::intern("heap-test-kept"));
  EXPECT_EQ(dropped.name(), "");
}

}  // namespace
}  // namespace kwik
