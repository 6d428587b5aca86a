#include <memory>

#include "variation/shift_family.hpp"

namespace hullvar::variation {
namespace {

/// Each end is squeezed or drawn out evenly, and the middle body takes up the difference. The
/// coefficients are δLp aft and forward.
class OneMinusCp final : public EndShiftFamily {
public:
    OneMinusCp(const Basis& parent, const Step& step)
        : EndShiftFamily(parent, step, 2), classical_(step.classical) {
        prepare();
    }

    Coefficients estimate(const Goal& goal) const override {
        if (!classical_) {
            return balance(goal, {0, 0});
        }
        const Halves<HalfBody>& body = basis().body;
        const Halves<double> dcp = one_minus_cp_shares(body, goal.change(basis()));
        return {one_minus_cp_shift(body.aft, dcp.aft).dlp,
                one_minus_cp_shift(body.fore, dcp.fore).dlp};
    }

private:
    Halves<EndShift> ends(const Coefficients& c) const override { return {{c[0], 0}, {c[1], 0}}; }

    Coefficients without_bulge(Coefficients c) const override { return c; }

    bool classical_;
};

}  // namespace

FamilyPtr one_minus_cp(const Basis& basis, const Step& step) {
    require_ends(basis);
    return std::make_shared<OneMinusCp>(basis, step);
}

}  // namespace hullvar::variation
