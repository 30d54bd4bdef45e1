#include <algorithm>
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
    std::vector<Index> orbit{0};
    for (Index i = 0; i < orbit.size(); ++i) {
      for (Index g = 0; g < source.generators().size(); ++g) {
        const auto [from, to, value] = source.generators()[g].terms()[orbit[i]];
        const bool is_new = to != 0 && !tree_[to];
        edges_.push_back({orbit[i], to, g, value, !is_new});
        is_invertible_ = is_invertible_ && reciprocals_[value];
        if (!is_new) continue;
        tree_[to] = edges_.back();
        orbit.push_back(to);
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
    const Index size = images.columns();
    ModularMatrix maps(images.rows(), tree_.size() * size, prime_);
    maps.set_window(0, 0, images);
    for (const Edge& edge : edges_) {
      if (edge.closes_loop) continue;
      maps.set_window(0, edge.to * size,
                      along(edge, window(maps, 0, edge.from * size, images.rows(), size)));
    }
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

  // The edges come breadth first, so it is a short one.
  const Edge* first_broken_loop(ModularMatrix candidate) const {
    std::vector<std::optional<ModularMatrix>> images(tree_.size());
    images[0] = std::move(candidate);
    for (const Edge& edge : edges_) {
      ModularMatrix next = along(edge, *images[edge.from]);
      if (edge.closes_loop && next != *images[edge.to]) return &edge;
      images[edge.to] = std::move(next);
    }
    return nullptr;
  }

  Operators target_;
  BigInt prime_;
  std::vector<std::optional<ModularMatrix>> reciprocals_;  // Of the values of the source.
  bool is_invertible_ = true;
  std::vector<Edge> edges_;
  std::vector<std::optional<Edge>> tree_;  // The edge by which each point was first reached.
};

}  // namespace

std::unique_ptr<CyclicMaps> maps_by_orbit(const Module& source, const Module& target,
                                          const ScalarImage& image) {
  return std::make_unique<OrbitMaps>(source, target, image);
}

}  // namespace schur
