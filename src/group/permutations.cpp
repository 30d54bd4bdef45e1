#include "group/permutations.hpp"

#include <numeric>

#include "arith/errors.hpp"
#include "arith/limits.hpp"
#include "arith/modular.hpp"

namespace schur {

void check_permutation(const Permutation& x, Index degree) {
  require(x.size() == degree, "the permutations must have one degree");
  std::vector<char> hit(degree);
  for (const std::uint32_t image : x) {
    require(image < degree && hit[image] == 0, "a generator does not permute the elements");
    hit[image] = 1;
  }
}

Permutation identity_permutation(Index degree) {
  Permutation identity(degree);
  std::iota(identity.begin(), identity.end(), 0);
  return identity;
}

void multiply(Permutation& x, const Permutation& y) {
  for (std::uint32_t& image : x) image = y[image];
}

Permutation inverse(const Permutation& x) {
  Permutation result(x.size());
  for (std::uint32_t point = 0; point < x.size(); ++point) result[x[point]] = point;
  return result;
}

Permutation power(const Permutation& x, Int exponent) {
  Permutation result(x.size());
  for_each_cycle(x, [&](std::uint32_t point, Int length) {
    std::uint32_t image = point;
    for (Int j = mod(exponent, length); j > 0; --j) image = x[image];
    for (Int j = 0; j < length; ++j, point = x[point], image = x[image]) result[point] = image;
  });
  return result;
}

Permutation conjugate(const Permutation& x, const Permutation& by) {
  Permutation result(x.size());
  for (Index point = 0; point < x.size(); ++point) result[by[point]] = by[x[point]];
  return result;
}

Int order_of(const Permutation& x) {
  Int order = 1;
  for_each_cycle(x, [&](std::uint32_t /*point*/, Int length) {
    order = std::lcm(order, length);
    require(order <= limits::value_conductor, "the order of an element is past the limit of ",
            limits::value_conductor);
  });
  return order;
}

void close_orbit(Points& orbit, const std::vector<Permutation>& letters, Elements& towards_first) {
  towards_first[orbit[0]] = 0;
  for (Index i = 0; i < orbit.size(); ++i) {
    for (Element letter = 0; letter < letters.size(); ++letter) {
      const std::uint32_t image = letters[letter][orbit[i]];
      if (towards_first[image] != no_element) continue;
      towards_first[image] = letter ^ 1U;
      orbit.push_back(image);
    }
  }
}

Points orbit_names(const std::vector<Permutation>& generators, Index degree) {
  Points names(degree, no_element);
  for (std::uint32_t start = 0; start < degree; ++start) {
    if (names[start] != no_element) continue;
    names[start] = start;
    for (Points open{start}; !open.empty();) {
      const std::uint32_t point = open.back();
      open.pop_back();
      for (const Permutation& generator : generators) {
        if (names[generator[point]] != no_element) continue;
        names[generator[point]] = start;
        open.push_back(generator[point]);
      }
    }
  }
  return names;
}

}  // namespace schur
