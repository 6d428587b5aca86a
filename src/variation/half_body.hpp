#pragma once

#include "variation/strain.hpp"

namespace hullvar::variation {

/// A value for each half of the ship.
template <class T>
struct Halves {
    T aft{};
    T fore{};
};

/// One half of the Cp curve, on which x runs from 0 where the ship is split to 1 at the
/// perpendicular. The letters are Lackenby's.
struct HalfBody {
    double cp = 0;
    double xbar = 0;    ///< Centroid.
    double k2 = 0;      ///< Second moment divided by Cp.
    double lp = 0;      ///< Parallel middle body.
    double length = 1;  ///< In Lpp/2; not 1 if the ship is split away from midship.

    /// Lever of the area that the 1 − Cp method adds.
    double h() const { return cp * (1 - 2 * xbar) / (1 - cp); }
    double a() const { return cp * (1 - 2 * xbar) - lp * (1 - cp); }
    double b() const { return cp * (2 * xbar - 3 * k2 - lp * (1 - 2 * xbar)) / a(); }
    double c() const { return (b() * (1 - cp) - cp * (1 - 2 * xbar)) / (1 - lp); }
};

/// δx = (1 − x)[δLp/(1 − Lp) + (x − Lp) bulge] beyond the middle body.
struct EndShift {
    double dlp = 0;
    double bulge = 0;

    double at(double x, double lp) const { return (1 - x) * (dlp / (1 - lp) + (x - lp) * bulge); }
};

/// The whole ship and the change asked of it, in half-lengths; z is the LCB forward of the split.
struct Change {
    double cp = 0;
    double z = 0;
    double dcp = 0;
    double dz = 0;
    Halves<double> dlp;  ///< Each as a fraction of its own half.
};

/// The textbook's first-order share of δCp between the halves.
Halves<double> lackenby_shares(const Halves<HalfBody>& body, const Change& change);
Halves<double> one_minus_cp_shares(const Halves<HalfBody>& body, const Change& change);

/// The shift that changes one half's Cp by `dcp`.
EndShift lackenby_shift(const HalfBody& half, double dcp, double dlp);
EndShift one_minus_cp_shift(const HalfBody& half, double dcp);

/// The length of the middle body after the shift, in half-lengths.
double middle_body_left(const Halves<HalfBody>& body, const Halves<EndShift>& shift);

/// Reaches 1 where sections cross or the ends of the middle body pass each other.
Strain strain_of(const Halves<HalfBody>& body, const Halves<EndShift>& shift);

}  // namespace hullvar::variation
