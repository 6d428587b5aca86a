#pragma once

#include <functional>
#include <memory>
#include <vector>

#include "variation/basis.hpp"
#include "variation/goal.hpp"
#include "variation/strain.hpp"

namespace hullvar::variation {

struct Edit;

using Coefficients = std::vector<double>;

/// The hulls that one method can make from one parent. Coefficients of zero give the parent,
/// or the parent as an edit leaves it.
class Family {
public:
    virtual ~Family() = default;

    virtual std::size_t size() const = 0;

    /// Whether sections change shape, and so perhaps the largest and the breadth.
    virtual bool reshapes() const { return false; }

    /// The strain that a solution may reach once its first estimate was within the limit.
    double leeway() const { return reshapes() ? 1.1 : 1; }

    /// Coefficients that come near the goal, found without building a hull: in microseconds, since
    /// the search for a reachable range calls it a hundred times. For a classical step they are
    /// the textbook's.
    virtual Coefficients estimate(const Goal& goal) const = 0;

    virtual Strain strain(const Coefficients& coefficients) const = 0;
    virtual ShapePtr shape(const Coefficients& coefficients) const = 0;

    /// How far forward the section at x moves; null if none does.
    virtual std::function<double(double)> shift(const Coefficients& coefficients) const = 0;

    /// What the user should know about every hull of the family.
    virtual Notes notes() const { return {}; }

    /// The direct change that every hull of the family starts from; null if there is none.
    virtual const Edit* edit() const { return nullptr; }
};

using FamilyPtr = std::shared_ptr<const Family>;

/// One for each method. The basis must outlive the family. Each throws NoSolution if the method can
/// do nothing with this parent.
FamilyPtr lackenby(const Basis& basis, const Step& step);
FamilyPtr one_minus_cp(const Basis& basis, const Step& step);
FamilyPtr swing(const Basis& basis, const Step& step);
FamilyPtr weighted_swing(const Basis& basis, const Step& step);
FamilyPtr botting(const Basis& basis, const Step& step);
FamilyPtr alef_collatz(const Basis& basis, const Step& step);

/// How far forward a map moves the section at x.
std::function<double(double)> shift_of(LengthMap map);

}  // namespace hullvar::variation
