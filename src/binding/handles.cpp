#include "binding/handles.hpp"

namespace {

// GAP does not see what a handle holds, so a full collection is forced after each so many bytes.
constexpr schur::Index bytes_between_collections = schur::Index{1} << 28;

Int handle_tnum;
Obj handle_type;

schur::Callback*& slot(Obj handle) {
  return *reinterpret_cast<schur::Callback**>(ADDR_OBJ(handle));
}

}  // namespace

void init_handles() {
  handle_tnum = RegisterPackageTNUM("handle", [](Obj /*handle*/) { return handle_type; });
  InitCopyGVar("HandleType@SchurIndices", &handle_type);
  InitMarkFuncBags(handle_tnum, MarkNoSubBags);
  InitFreeFuncBag(handle_tnum, [](Obj handle) { delete slot(handle); });
  IsMutableObjFuncs[handle_tnum] = AlwaysNo;
  SaveObjFuncs[handle_tnum] = [](Obj /*handle*/) {};
  LoadObjFuncs[handle_tnum] = [](Obj handle) { slot(handle) = nullptr; };
}

Obj new_handle(const schur::Callback& function) {
  static schur::Index bytes = 0;
  if (bytes > bytes_between_collections) {
    CollectBags(0, 1);
    bytes = 0;
  }
  bytes += function.bytes;
  Obj handle = NewBag(handle_tnum, sizeof(void*));
  slot(handle) = new schur::Callback(function);
  return handle;
}

const schur::Callback* held_by(Obj object) {
  return static_cast<Int>(TNUM_OBJ(object)) == handle_tnum ? slot(object) : nullptr;
}
