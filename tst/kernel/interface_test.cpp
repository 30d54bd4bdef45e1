#include <gtest/gtest.h>

#include <filesystem>
#include <fstream>
#include <set>

#include "arith/errors.hpp"
#include "interface/functions.hpp"
#include "interface/json.hpp"
#include "interface/matrix_format.hpp"

namespace schur {
namespace {

Value parsed(const std::string& text) { return parse_json(text).value_or(Fail()); }

// A call is written as [name, argument, ...].
Value call(const Value& value) {
  const List& parts = value.list("a call");
  return kernel_function(parts.at(0).string("a name"))({parts.begin() + 1, parts.end()});
}

// The seeds of the fuzzer: a valid call of each function, and as find-* calls that crashed.
std::vector<Value> seeds(const std::string& prefix) {
  std::vector<Value> calls;
  for (const auto& file : std::filesystem::directory_iterator("tst/fuzz/seeds")) {
    if (!file.path().filename().string().starts_with(prefix)) continue;
    calls.push_back(parsed(text(std::ifstream(file.path()).rdbuf())));
  }
  return calls;
}

// Each way to replace one part of a value.
std::vector<Value> damaged(const Value& value, const Value& replacement) {
  std::vector<Value> variants{replacement};
  if (const auto* list = std::get_if<List>(&value.data())) {
    for (Index i = 0; i < list->size(); ++i) {
      for (const Value& part : damaged((*list)[i], replacement)) {
        List copy = *list;
        copy[i] = part;
        variants.emplace_back(copy);
      }
    }
  } else if (const auto* components = std::get_if<Record>(&value.data())) {
    for (Index i = 0; i < components->size(); ++i) {
      for (const Value& part : damaged((*components)[i].second, replacement)) {
        Record copy = *components;
        copy[i].second = part;
        variants.emplace_back(copy);
      }
    }
  }
  return variants;
}

bool is_refused(const Value& value) {
  try {
    call(value);
  } catch (const InputError&) {
    return true;
  }
  return false;
}

TEST(Json, ReadsWholeValuesOnly) {
  const Value value = parsed(R"( {"a": [1, -20000000000000000000, "x"], "b": null} )");
  EXPECT_EQ(value["a"].list("a")[1].big_integer("a"),
            BigInt::from_decimal("-20000000000000000000"));
  EXPECT_TRUE(value["b"].is<Fail>());
  for (const char* bad :
       {"", "[1,", "[1] 2", "{\"a\" 1}", "\"open\\", "-", "1.5", "[[[[[[[[[[[[[1]]]]]]]]]]]]]"}) {
    EXPECT_FALSE(parse_json(bad).has_value()) << bad;
  }
}

TEST(Json, KeepsItsLimits) {
  const auto nested = [](Index depth, const char* core) {
    return parse_json(std::string(depth, '[') + core + std::string(depth, ']')).has_value();
  };
  EXPECT_TRUE(nested(11, "1") && nested(12, ""));
  EXPECT_FALSE(nested(12, "1") || nested(13, "") || nested(1000000, ""));
  const auto named = [](const std::string& name) {
    return parse_json("{\"" + name + "\":1}").has_value();
  };
  EXPECT_TRUE(named(std::string(255, 'a')));
  EXPECT_FALSE(named(std::string(256, 'a')) || named("id\\u0000"));
  EXPECT_FALSE(parse_json(std::string("[1]\0[2]", 7)).has_value());
  EXPECT_EQ(parsed("9223372036854775808").big_integer("a"), BigInt(1) << 63);
  EXPECT_EQ(parsed(R"("\u0069nfinity")").string("a"), "infinity");
}

TEST(Interface, EachFunctionHasAValidSeed) {
  std::set<std::string> names;
  for (const Value& seed : seeds("call-")) {
    EXPECT_FALSE(is_refused(seed));
    names.insert(seed.list("a call")[0].string("a name"));
  }
  EXPECT_EQ(names.size(), kernel_functions().size());
}

// The arguments of the call are gone by then, so a sanitizer sees what a handle fails to own.
TEST(Interface, AHandleOutlivesItsCall) {
  const Value result = call(Value(seeds("call-CutMatrices").at(0)));
  const Value& module = result.list("the modules")[0]["module"];
  const Value image = call(tuple(std::string("CallHandle"), module, parsed("[3, 2]")));
  const auto x = map(image["numerators"].list("the rows", 2),
                     [](const Value& row) { return std::get<Integers>(row.data()); });
  const BigInt denominator = image["denominator"].big_integer("the denominator");
  EXPECT_EQ(x[0][0] + x[1][1], 0);
  EXPECT_EQ(denominator * denominator, x[0][1] * x[1][0] - x[0][0] * x[1][1]);
}

// Any exception but InputError fails the test, and a sanitizer sees the rest.
TEST(Interface, DamagedCallsAreAnsweredOrRefused) {
  Index refused = 0;
  for (const Value& seed : seeds("call-")) {
    for (const char* junk : {"null", "[]", "0", "-1", "7", "100000000000000000000000"}) {
      for (const Value& variant : damaged(seed, parsed(junk))) {
        if (variant.is<List>() && variant.list("a call").empty()) continue;
        refused += is_refused(variant) ? 1 : 0;
      }
    }
  }
  EXPECT_GT(refused, 1000);
}

TEST(Interface, CallsThatCrashedAreRefused) {
  const std::vector<Value> finds = seeds("find-");
  ASSERT_FALSE(finds.empty());
  for (const Value& find : finds) EXPECT_TRUE(is_refused(find));
}

}  // namespace
}  // namespace schur
