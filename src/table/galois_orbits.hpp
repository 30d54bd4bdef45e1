// The orbits of the Galois group on the rows or on the columns of a character table, its "lines".
#pragma once

#include <functional>

#include "arith/integer.hpp"
#include "arith/unit_orbits.hpp"
#include "table/character_table.hpp"
#include "table/residue_ring.hpp"

namespace schur {

enum class Lines { characters, classes };

// Each orbit is led by its first line. conductor(i) is an n such that Q(zeta_n) holds the values of
// line i, and is asked only about leaders. Throws InputError if the table lacks a conjugate.
UnitOrbits galois_orbits(const ValueMatrix& matrix, Lines lines, const ResidueRing& ring,
                         const std::function<Int(Index)>& conductor);

}  // namespace schur
