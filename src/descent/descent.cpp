#include "descent/descent.hpp"

#include <deque>
#include <utility>

#include "arith/crossovers.hpp"
#include "arith/errors.hpp"
#include "descent/step.hpp"

namespace schur {
namespace {

using TabulatedPiece = Piece<NormalSection>;

CliffordState state_of(TabulatedPiece&& piece, Int matrix_size) {
  return {piece.section->kernel(*piece.orbit), piece.root, std::move(piece.top), matrix_size};
}

// The cosets that the step at each depth numbers. All steps at one depth share that memory.
class Workspace {
 public:
  explicit Workspace(const Group& group) : group_(&group) {}

  LeftCosets& at(Index depth) {
    if (levels_.size() == depth) levels_.emplace_back(*group_, Elements{0});
    return levels_[depth];
  }

 private:
  const Group* group_;
  std::deque<LeftCosets> levels_;
};

void descend_by_quotients(const Group& group, const CliffordState& state,
                          const DescentVisitor& visitor, Workspace& workspace, Index depth) {
  const NormalSection section(state, workspace.at(depth));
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
    } else if (section.kernel_order(orbit) > crossovers::carried_kernel) {
      const auto [smaller, root] = section.quotient(orbit, piece.top);
      Workspace own(smaller);
      descend_by_quotients(smaller, initial_state(smaller, root, matrix_size), visitor, own, 0);
    } else {
      descend_by_quotients(group, state_of(std::move(piece), matrix_size), visitor, workspace,
                           depth + 1);
    }
  });
}

void descend_by_subgroups(const Group& group, const CliffordState& state, const EndVisitor& visit,
                          Workspace& workspace, Index depth) {
  const NormalSection section(state, workspace.at(depth));
  for_each_piece(section, [&](TabulatedPiece&& piece) {
    std::optional<Presentation> presentation = piece.leaf();
    const Int matrix_size = state.matrix_size * piece.matrix_size();
    CliffordState next = state_of(std::move(piece), matrix_size);
    if (presentation || !section.is_larger()) {
      visit(std::move(next), std::move(presentation));
    } else {
      descend_by_subgroups(group, next, visit, workspace, depth + 1);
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
  return {
      .root = root,
      .top = {LeftCosets::all(group, cyclic.subgroup().elements).transversal(), group.generators()},
      .matrix_size = matrix_size};
}

void descend(const Group& group, Element root, const DescentVisitor& visitor) {
  Workspace workspace(group);
  descend_by_quotients(group, initial_state(group, root), visitor, workspace, 0);
}

void descend_within(const Group& group, const CliffordState& start, const EndVisitor& visit) {
  Workspace workspace(group);
  descend_by_subgroups(group, start, visit, workspace, 0);
}

}  // namespace schur
