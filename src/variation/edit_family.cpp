#include <memory>
#include <mutex>
#include <optional>
#include <utility>

#include "variation/edit.hpp"

namespace hullvar::variation {
namespace {

class EditFamily final : public Family {
public:
    EditFamily(const Basis& parent, Edit edit) : parent_(parent), edit_(std::move(edit)) {}

    std::size_t size() const override { return 2; }
    bool reshapes() const override { return edit_.reshapes; }
    Notes notes() const override { return edit_.notes; }
    const Edit* edit() const override { return &edit_; }

    Coefficients estimate(const Goal& goal) const override {
        if (!goal.figures[lcb_figure] ||
            (edit_.shape == parent_.ship.shape && goal.is_parent(parent_))) {
            return {0, 0};
        }
        const Family& family = swing();
        Goal restated;
        restated.figures[lcb_figure] = goal.figures[lcb_figure];
        restated.figures[volume_figure] =
            goal.volume_ratio(parent_) * parent_.immersion.volume / edited_->immersion.volume;
        return family.estimate(restated);
    }

    Strain strain(const Coefficients& c) const override {
        return swings(c) ? swing().strain(c) : Strain{};
    }

    ShapePtr shape(const Coefficients& c) const override {
        return swings(c) ? swing().shape(c) : edit_.shape;
    }

    std::function<double(double)> shift(const Coefficients& c) const override {
        return [first = edit_.shift, second = swings(c) ? swing().shift(c) : nullptr](double x) {
            const double moved = first ? first(x) : 0;
            return moved + (second ? second(x + moved) : 0);
        };
    }

private:
    static bool swings(const Coefficients& c) { return c[0] != 0 || c[1] != 0; }

    /// It measures the edited hull, which a drag that holds nothing has no need of.
    const Family& swing() const {
        std::call_once(measured_, [this] {
            edited_.emplace(Ship{parent_.ship.particulars, edit_.shape});
            swing_ = weighted_swing(*edited_, {.protect = edit_.settled});
        });
        return *swing_;
    }

    const Basis& parent_;
    Edit edit_;
    mutable std::once_flag measured_;
    mutable std::optional<Basis> edited_;
    mutable FamilyPtr swing_;
};

}  // namespace

FamilyPtr edit_family(const Basis& basis, Edit edit) {
    return std::make_shared<EditFamily>(basis, std::move(edit));
}

}  // namespace hullvar::variation
