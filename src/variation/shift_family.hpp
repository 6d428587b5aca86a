#pragma once

#include <vector>

#include "variation/easing.hpp"
#include "variation/family.hpp"

namespace hullvar::variation {

/// A method that moves whole sections, by a shift that is linear in its coefficients.
///
/// The volume ∫A X′ dx is then linear in them and the moment ∫A X X′ dx quadratic, so a few numbers
/// taken once from the parent's area curve predict both.
class ShiftFamily : public Family {
public:
    std::size_t size() const override { return size_; }
    /// Reaches 1 where neighbouring sections meet.
    Strain strain(const Coefficients& coefficients) const override;
    ShapePtr shape(const Coefficients& coefficients) const override;
    std::function<double(double)> shift(const Coefficients& coefficients) const override;

protected:
    ShiftFamily(const Basis& basis, std::size_t size) : basis_(basis), size_(size) {}

    /// The map holds no reference to the family, and has the same breaks for all coefficients.
    virtual LengthMap map(const Coefficients& coefficients) const = 0;

    /// Measures the effect of each coefficient. The derived constructor ends with this.
    void prepare();

    /// Sets the first two coefficients, which come in as zero, to meet the volume and the LCB.
    Coefficients balance(const Goal& goal, Coefficients coefficients) const;

    /// The strain of the run and the entrance. `even` is the part of the coefficients that squeezes
    /// each as a whole; the rest is judged by the spacing of sections that this leaves.
    Strain end_strain(const Coefficients& coefficients, const Coefficients& even) const;

    const Basis& basis() const { return basis_; }

private:
    const Basis& basis_;
    std::size_t size_;
    ShapePtr divided_;
    std::vector<double> volume_;        ///< ∂V/∂cᵢ
    std::vector<double> moment_;        ///< ∂M/∂cᵢ
    std::vector<double> moment_pairs_;  ///< The factor of cᵢ cⱼ in M, row by row.
    std::vector<double> probes_;        ///< The x at which the spacing of sections is watched.
    std::vector<double> slopes_;        ///< ∂X′/∂cᵢ, probe by probe.
};

/// A method that moves each end by an `EndShift`.
class EndShiftFamily : public ShiftFamily {
public:
    Strain strain(const Coefficients& coefficients) const final;

protected:
    EndShiftFamily(const Basis& basis, const Step& step, std::size_t size)
        : ShiftFamily(basis, size), easing_(basis, step, basis.breaks()) {}

    virtual Halves<EndShift> ends(const Coefficients& coefficients) const = 0;
    /// The coefficients that give the same δLp with no bulge.
    virtual Coefficients without_bulge(Coefficients coefficients) const = 0;

    LengthMap map(const Coefficients& coefficients) const final;

private:
    Easing easing_;
};

/// Throws NoSolution if the middle body runs to a perpendicular, leaving no sections to move.
void require_ends(const Basis& basis);

/// Lackenby's shift of both ends. The middle body stretches between them, or is inserted.
LengthMap shift_ends(const Basis& basis, const Halves<EndShift>& shift);

}  // namespace hullvar::variation
