# Kept with each algebra that the package builds, and set by nothing else. It is a cyclotomic algebra
# [r, K, ...] or a cyclic algebra [K, L, [a], b], as a user writes it, with the centre and the Brauer
# class of the algebra; the degree may differ. Over a finite centre with q elements it is [r, q].
# A field has none, since GAP shares fields.
DeclareAttribute("BrauerPresentation@SchurIndices", IsDomain);

# Large primes that divide the discriminant of an algebra that the package built, so that they need not be found again.
DeclareAttribute("KnownPrimes@SchurIndices", IsDomain);

# The same ring as an algebra whose scalars are central, as those of a crossed product need not be.
DeclareOperation("OverCentralScalars@SchurIndices", [IsDomain]);
