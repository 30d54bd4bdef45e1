#include <algorithm>
#include <map>
#include <utility>

#include "linear/subspace.hpp"
#include "module/cyclic_maps.hpp"

namespace schur {
namespace {

class OrbitMaps : public CyclicMaps {
 public:
  OrbitMaps(const Module& source, const Module& target, const ScalarImage& image)
      : target_(target.at(image)), prime_(image.prime()), tree_(source.dimension()) {
    const ModularMatrix values = image.vectors(source.generators().front().entries());
    for (Index i = 0; i < values.rows(); ++i)
      reciprocals_.push_back(inverse(image.multiples(row_of(values, i))));
    for (std::vector<Index> level{0}, next; !level.empty(); level = std::exchange(next, {})) {
      for (Index g = 0; g < source.generators().size(); ++g) {
        std::map<std::pair<bool, Index>, std::vector<Edge>> alike;
        for (const Index point : level) {
          const auto [from, to, value] = source.generators()[g].terms()[point];
          const bool is_new = to != 0 && !tree_[to];
          const Edge edge{point, to, g, value, !is_new};
          alike[{!is_new, value}].push_back(edge);
          is_invertible_ = is_invertible_ && reciprocals_[value];
          if (!is_new) continue;
          tree_[to] = edge;
          next.push_back(to);
        }
        for (auto& [key, edges] : alike) batches_.push_back(std::move(edges));
      }
    }
  }

  std::optional<ModularMatrix> candidates(Index dimension) const override {
    if (!is_invertible_) return std::nullopt;
    Chance chance;
    const Index size = target_.front().size();
    ModularMatrix space = ModularMatrix::identity(size, prime_);
    for (Int misses = 0; misses < patience(space, dimension);) {
      const Edge* loop =
          first_broken_loop(ModularMatrix::random(1, space.rows(), prime_, chance) * space);
      misses = loop == nullptr ? misses + 1 : 0;
      if (loop == nullptr) continue;
      const ModularMatrix kept =
          kernel(along(*loop, carried_to(loop->from, space)) - carried_to(loop->to, space)).basis();
      space = space.rows() == size ? kept : kept * space;
    }
    return space;
  }

  std::optional<ModularMatrix> extended(const ModularMatrix& images) const override {
    if (!is_invertible_) return std::nullopt;
    Images all(tree_.size());
    all[0] = images;
    for (const std::vector<Edge>& batch : batches_) {
      if (!batch.front().closes_loop) follow(batch, all);
    }
    ModularMatrix maps(images.rows(), tree_.size() * images.columns(), prime_);
    for (Index x = 0; x < all.size(); ++x) maps.set_window(0, x * images.columns(), *all[x]);
    return maps;
  }

 private:
  // The generator takes one unit vector to the value times another.
  struct Edge {
    Index from;
    Index to;
    Index generator;
    Index value;
    bool closes_loop;
  };

  using Images = std::vector<std::optional<ModularMatrix>>;  // For each point.

  // From the images of the first of those to the images of the second.
  ModularMatrix along(const Edge& edge, const ModularMatrix& images) const {
    ModularMatrix moved = images * target_[edge.generator];
    const ModularMatrix& factor = *reciprocals_[edge.value];
    return factor.rows() == 1 && factor.get(0, 0) == 1 ? moved : times_blocks(moved, factor);
  }

  ModularMatrix carried_to(Index point, ModularMatrix images) const {
    std::vector<const Edge*> path;
    for (; point != 0; point = path.back()->from) path.push_back(&*tree_[point]);
    for (Index i = path.size(); i-- > 0;) images = along(*path[i], images);
    return images;
  }

  // Finds the images at the ends of some edges, or else the first of them that breaks its loop.
  const Edge* follow(const std::vector<Edge>& batch, Images& images) const {
    ModularMatrices starts;
    for (const Edge& edge : batch) starts.push_back(*images[edge.from]);
    const ModularMatrix ends = along(batch.front(), stacked(starts));
    const Index rows = starts.front().rows();
    for (Index i = 0; i < batch.size(); ++i) {
      ModularMatrix end = window(ends, i * rows, 0, rows, ends.columns());
      if (batch[i].closes_loop && end != *images[batch[i].to]) return &batch[i];
      images[batch[i].to] = std::move(end);
    }
    return nullptr;
  }

  // The edges come breadth first, so it is a short one.
  const Edge* first_broken_loop(ModularMatrix candidate) const {
    Images images(tree_.size());
    images[0] = std::move(candidate);
    for (const std::vector<Edge>& batch : batches_) {
      if (const Edge* broken = follow(batch, images)) return broken;
    }
    return nullptr;
  }

  Operators target_;
  BigInt prime_;
  std::vector<std::optional<ModularMatrix>> reciprocals_;  // Of the values of the source.
  bool is_invertible_ = true;
  std::vector<std::vector<Edge>> batches_;  // Edges that differ only in their ends.
  std::vector<std::optional<Edge>> tree_;   // The edge by which each point was first reached.
};

}  // namespace

std::unique_ptr<CyclicMaps> maps_by_orbit(const Module& source, const Module& target,
                                          const ScalarImage& image) {
  return std::make_unique<OrbitMaps>(source, target, image);
}

}  // namespace schur
