# Today's GAP and all that the package needs, for conda, mamba or micromamba.
name: schurindices
channels:
  - conda-forge
  - nodefaults
dependencies:
  - gap-defaults >=4.15
  - cxx-compiler
  - make
  - gmp
  - libflint
  - openblas
  - nlohmann_json
  - pari # quaternion algebras with two irrational entries
  - parallel # make census
  - gtest # make check
