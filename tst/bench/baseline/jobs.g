# The total times of the two files of small groups, and the mean time of an algebra.
jobs.build := {build, round} -> Concatenation(List(GroupTimes(20, Decompose), Sum), [jobs.algebras()]);
