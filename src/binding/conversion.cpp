#include "binding/conversion.hpp"

#include <cstdlib>
#include <string>

#include "arith/errors.hpp"
#include "arith/limits.hpp"
#include "binding/handles.hpp"

Obj gap_infinity;

namespace {

using schur::Index;
using schur::Value;

// A list may contain itself, or one long list many times, so measure before copying.
void measure(Obj object, Index depth, Index& entries) {
  if (object == nullptr || IS_INTOBJ(object)) return;
  schur::require(depth < schur::limits::depth, "lists are nested past the limit of ",
                 schur::limits::depth);
  if (IS_PLIST(object)) {
    entries += LEN_PLIST(object);
  } else if (IS_RANGE(object)) {
    entries += GET_LEN_RANGE(object);
  } else if (IS_PREC(object)) {
    entries += LEN_PREC(object);
  } else {
    entries += IS_BAG_REF(object) ? SIZE_OBJ(object) / sizeof(Value) : 0;
  }
  schur::require(entries <= schur::limits::entries, "the input is past the limit of ",
                 schur::limits::entries, " entries");
  if (IS_PLIST(object)) {
    for (Int i = 1; i <= LEN_PLIST(object); ++i) measure(ELM_PLIST(object, i), depth + 1, entries);
  } else if (IS_PREC(object)) {
    for (UInt i = 1; i <= LEN_PREC(object); ++i)
      measure(GET_ELM_PREC(object, i), depth + 1, entries);
  }
}

std::string string_from_gap(Obj string) {
  return {CONST_CSTR_STRING(string), GET_LEN_STRING(string)};
}

schur::BigInt big_integer_from_gap(Obj integer) {
  schur::BigInt result;
  const auto limbs = static_cast<slong>(SIZE_INT(integer));
  schur::require_room(limbs, FLINT_BITS);
  fmpz_set_ui_array(result.raw(), CONST_ADDR_INT(integer), limbs);
  if (TNUM_OBJ(integer) == T_INTNEG) result = -result;
  return result;
}

Value from_gap(Obj object);

schur::List list_from_gap(Obj list) {
  schur::List entries;
  if (IS_RANGE(list)) {
    for (Int i = 1; i <= GET_LEN_RANGE(list); ++i)
      entries.push_back(from_gap(GET_ELM_RANGE(list, i)));
    return entries;
  }
  entries.reserve(LEN_PLIST(list));
  for (Int i = 1; i <= LEN_PLIST(list); ++i) entries.push_back(from_gap(ELM_PLIST(list, i)));
  return entries;
}

schur::Record record_from_gap(Obj record) {
  schur::Record components;
  components.reserve(LEN_PREC(record));
  for (UInt i = 1; i <= LEN_PREC(record); ++i) {
    components.emplace_back(string_from_gap(NAME_RNAM(std::labs(GET_RNAM_PREC(record, i)))),
                            from_gap(GET_ELM_PREC(record, i)));
  }
  return components;
}

// A hole, or an object of another kind, becomes Fail. The readers then name what they wanted.
Value from_gap(Obj object) {
  if (object == nullptr) return {};
  if (IS_INTOBJ(object)) return schur::Int{INT_INTOBJ(object)};
  if (IS_PLIST(object) || IS_RANGE(object)) return list_from_gap(object);
  if (IS_PREC(object)) return record_from_gap(object);
  if (IS_LARGEINT(object)) return big_integer_from_gap(object);
  if (IS_STRING_REP(object)) return string_from_gap(object);
  if (object == True || object == False) return object == True;
  if (object == gap_infinity) return schur::Infinity();
  if (const schur::Callback* function = held_by(object)) return *function;
  // The arguments of the call keep it from the garbage collector.
  if (IS_FUNC(object)) {
    return schur::Callback{
        [object](const schur::List& arguments) { return call_gap(object, arguments); }};
  }
  return {};
}

struct ToGap {
  Obj operator()(schur::Fail /*unused*/) const { return Fail; }
  Obj operator()(const schur::Callback& function) const { return new_handle(function); }
  Obj operator()(schur::Infinity /*unused*/) const { return gap_infinity; }
  Obj operator()(bool truth) const { return truth ? True : False; }
  Obj operator()(schur::Int integer) const { return ObjInt_Int8(integer); }

  Obj operator()(const schur::BigInt& integer) const {
    if (integer.fits_int()) return ObjInt_Int8(integer.to_int());
    const mpz_srcptr large = COEFF_TO_PTR(*integer.raw());
    return MakeObjInt(mpz_limbs_read(large), integer.sign() * static_cast<int>(mpz_size(large)));
  }

  Obj operator()(const schur::Fraction& fraction) const {
    return QUO((*this)(fraction.numerator), (*this)(fraction.denominator));
  }

  Obj operator()(const std::string& string) const {
    return MakeStringWithLen(string.data(), string.size());
  }

  Obj operator()(const schur::List& entries) const {
    Obj list = NEW_PLIST(T_PLIST, std::ssize(entries));
    for (const Value& entry : entries) PushPlist(list, to_gap(entry));
    return list;
  }

  Obj operator()(const schur::Integers& entries) const {
    Obj list = NEW_PLIST(entries.empty() ? T_PLIST : T_PLIST_CYC, std::ssize(entries));
    for (const schur::Int entry : entries) PushPlist(list, ObjInt_Int8(entry));
    return list;
  }

  Obj operator()(const schur::Record& components) const {
    Obj record = NEW_PREC(components.size());
    for (const auto& [name, component] : components) {
      AssPRec(record, RNamName(name.c_str()), to_gap(component));
    }
    return record;
  }
};

// Its frame owns nothing, so that GAP may jump back to it.
bool returns(Obj function, const schur::List& arguments, Obj& result) {
  volatile bool has_returned = false;
  GAP_TRY {  // NOLINT: GAP's macro.
    result = CallFuncList(function, ToGap()(arguments));
    has_returned = true;
  }
  GAP_CATCH {}  // NOLINT: GAP's macro.
  return has_returned;
}

}  // namespace

Value call_gap(Obj function, const schur::List& arguments) {
  Obj result = nullptr;
  if (!returns(function, arguments, result)) throw GapJump();
  Index entries = 0;
  measure(result, 0, entries);
  return from_gap(result);
}

schur::List arguments_from_gap(Obj arguments) {
  Index entries = 0;
  measure(arguments, 0, entries);
  return list_from_gap(arguments);
}

Obj to_gap(const Value& value) { return std::visit(ToGap(), value.data()); }
