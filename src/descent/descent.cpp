#include "descent/descent.hpp"

#include <deque>
#include <utility>

#include "arith/errors.hpp"
#include "descent/step.hpp"

namespace schur {
namespace {

using TabulatedPiece = Piece<NormalSection>;

// Past this order, carrying a kernel along costs more than tabulating the quotient.
constexpr Index largest_carried_kernel = 256;

CliffordState state_of(TabulatedPiece&& piece, Int matrix_size) {
  return {piece.section->kernel(*piece.orbit), piece.root, std::move(piece.top), matrix_size};
}

// Scratch space for the sections at each depth.
class Places {
 public:
  explicit Places(const Group& group) : order_(group.order()) {}

  Elements& at(Index depth) {
    if (levels_.size() == depth) levels_.emplace_back(order_, no_element);
    return levels_[depth];
  }

 private:
  Index order_;
  std::deque<Elements> levels_;
};

void descend_by_quotients(const Group& group, const CliffordState& state,
                          const DescentVisitor& visitor, Places& places, Index depth) {
  const NormalSection section(group, state, places.at(depth));
  for_each_piece(section, [&](TabulatedPiece&& piece) {
    const CharacterOrbits& orbit = *piece.orbit;
    const Int matrix_size = state.matrix_size * piece.matrix_size();
    if (auto presentation = piece.leaf()) {
      visitor.leaf(std::move(*presentation), matrix_size);
    } else if (!section.is_larger() && depth == 0) {
      visitor.residue(group, piece.root, matrix_size);
    } else if (!section.is_larger()) {
      const RootedGroup residue = section.quotient(orbit, piece.top);
      visitor.residue(residue.group, residue.root, matrix_size);
    } else if (section.kernel_order(orbit) > largest_carried_kernel) {
      const auto [smaller, root] = section.quotient(orbit, piece.top);
      Places own(smaller);
      descend_by_quotients(smaller, initial_state(smaller, root, matrix_size), visitor, own, 0);
    } else {
      descend_by_quotients(group, state_of(std::move(piece), matrix_size), visitor, places,
                           depth + 1);
    }
  });
}

void descend_in_place(const Group& group, const CliffordState& state, const EndVisitor& visit,
                      Places& places, Index depth) {
  const NormalSection section(group, state, places.at(depth));
  for_each_piece(section, [&](TabulatedPiece&& piece) {
    std::optional<Presentation> presentation = piece.leaf();
    const Int matrix_size = state.matrix_size * piece.matrix_size();
    CliffordState next = state_of(std::move(piece), matrix_size);
    if (presentation || !section.is_larger()) {
      visit(std::move(next), std::move(presentation));
    } else {
      descend_in_place(group, next, visit, places, depth + 1);
    }
  });
}

}  // namespace

CliffordState initial_state(const Group& group, Element root, Int matrix_size) {
  if (root == 0) return {.top = Subgroup::whole(group), .matrix_size = matrix_size};
  const Closure cyclic(group, {root});
  for (const Element generator : group.generators()) {
    require(cyclic.is_normalised_by(generator), "the root must generate a normal subgroup");
  }
  CliffordState state{.root = root, .top = {{}, group.generators()}, .matrix_size = matrix_size};
  std::vector<bool> seen(group.order());
  for (Element x = 0; x < group.order(); ++x) {
    if (seen[x]) continue;
    state.top.elements.push_back(x);
    for (const Element power : cyclic.subgroup().elements) seen[group.product(x, power)] = true;
  }
  return state;
}

void descend(const Group& group, Element root, const DescentVisitor& visitor) {
  Places places(group);
  descend_by_quotients(group, initial_state(group, root), visitor, places, 0);
}

void descend_within(const Group& group, const CliffordState& start, const EndVisitor& visit) {
  Places places(group);
  descend_in_place(group, start, visit, places, 0);
}

}  // namespace schur
