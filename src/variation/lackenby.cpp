#include <memory>

#include "variation/shift_family.hpp"

namespace hullvar::variation {
namespace {

/// A parabolic shift of each end, with the length of the middle body chosen freely. The
/// coefficients are the bulge aft and forward, then δLp aft and forward.
class Lackenby final : public EndShiftFamily {
public:
    Lackenby(const Basis& parent, const Step& step)
        : EndShiftFamily(parent, step, 4), classical_(step.classical) {
        prepare();
    }

    Coefficients estimate(const Goal& goal) const override {
        const Change change = goal.change(basis());
        if (!classical_) {
            return balance(goal, {0, 0, change.dlp.aft, change.dlp.fore});
        }
        const Halves<HalfBody>& body = basis().body;
        const Halves<double> dcp = lackenby_shares(body, change);
        return {lackenby_shift(body.aft, dcp.aft, change.dlp.aft).bulge,
                lackenby_shift(body.fore, dcp.fore, change.dlp.fore).bulge, change.dlp.aft,
                change.dlp.fore};
    }

private:
    Halves<EndShift> ends(const Coefficients& c) const override {
        return {{c[2], c[0]}, {c[3], c[1]}};
    }

    Coefficients without_bulge(Coefficients c) const override {
        c[0] = c[1] = 0;
        return c;
    }

    bool classical_;
};

}  // namespace

FamilyPtr lackenby(const Basis& basis, const Step& step) {
    require_ends(basis);
    return std::make_shared<Lackenby>(basis, step);
}

}  // namespace hullvar::variation
