#include <algorithm>
#include <memory>

#include "variation/shift_family.hpp"
#include "variation/smooth_areas.hpp"

namespace hullvar::variation {
namespace {

/// Shears the Cp curve: δx = k a(x). The coefficients are k in half-lengths, and the bulge of both
/// ends that makes up the volume when the perpendiculars are held.
class Swing final : public ShiftFamily {
public:
    Swing(const Basis& parent, const Step& step)
        : ShiftFamily(parent, 2),
          classical_(step.classical),
          knots_(area_knots(parent)),
          easing_(parent, step, knots_),
          areas_(std::make_shared<Spline>(smooth_areas(parent))) {
        double area = 0;
        for (const Basis::Node& node : parent.nodes) {
            area += node.weight * node.area;
            centroid_height_ += node.weight * node.area * node.area;
        }
        centroid_height_ /= 2 * area * parent.proportions.largest_section_area;
        prepare();
    }

    Coefficients estimate(const Goal& goal) const override {
        return classical_ ? Coefficients{goal.change(basis()).dz / centroid_height_, 0}
                          : balance(goal, {0, 0});
    }

private:
    LengthMap map(const Coefficients& c) const override {
        const double lpp = basis().lpp();
        const double shear = c[0] * lpp / 2;
        if (classical_) {
            return {[shear, areas = areas_](double x) { return x + shear * areas->at(x); }, knots_};
        }
        const auto bulged = shift_ends(basis(), {{0, c[1]}, {0, c[1]}}).position;
        const auto position = [=, areas = areas_, middle = basis().middle_body](double x) {
            if (x <= 0 || x >= lpp) {
                return x;
            }
            // The area at the perpendicular is faded out, so that the section there stays.
            const double end = x < middle.low ? 0 : lpp;
            const double shoulder = x < middle.low ? middle.low : middle.high;
            const double t = std::max(0.0, (x - shoulder) / (end - shoulder));
            return bulged(x) + shear * (areas->at(x) - areas->at(end) * t * t);
        };
        return easing_.eased({position, knots_});
    }

    bool classical_;
    std::vector<double> knots_;
    Easing easing_;
    std::shared_ptr<const Spline> areas_;
    double centroid_height_ = 0;  ///< ā = ∫a² dx / (2 ∫a dx)
};

}  // namespace

FamilyPtr swing(const Basis& basis, const Step& step) {
    require_ends(basis);
    return std::make_shared<Swing>(basis, step);
}

}  // namespace hullvar::variation
