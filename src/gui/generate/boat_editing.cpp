#include "gui/generate/boat_editing.hpp"

#include "gui/task.hpp"
#include "gui/text.hpp"
#include "hullvar/io/boat_files.hpp"

namespace hullvar::gui {
namespace {

/// The parent keeps its fit and its lines.
void put_boat(Project& project, const Boat& boat) {
    project.design.parent.particulars = boat.particulars;
    project.design.parent.geometry = boat_hull(boat).geometry;
    project.boat = boat;
}

}  // namespace

BoatEditing::BoatEditing(Document& document, QObject* parent)
    : QObject(parent), document_(document) {
    connect(&document, &Document::loaded, this, [this] {
        ghost_ = document_.parent_ship();
        ghost_row_ = document_.parent_row();
        point_ = -1;
    });
}

Boat BoatEditing::boat() const {
    Boat boat = document_.project().boat.value();
    boat.particulars = document_.project().design.parent.particulars;
    return boat;
}

void BoatEditing::select(std::size_t curve, int point) {
    if (curve != curve_ || point != point_) {
        curve_ = curve;
        point_ = point;
        emit selected();
    }
}

bool BoatEditing::preview(const Change& change) {
    return document_.preview([&](Project& project) { put_boat(project, change(boat())); });
}

bool BoatEditing::edit(const QString& label, const Change& change) {
    return document_.edit(label, [&](Project& project) { put_boat(project, change(boat())); });
}

void BoatEditing::meet(QWidget* parent, const BoatTargets& targets) {
    // A refusal goes where the editor's other refusals go, not into a message box.
    std::optional<Boat> met;
    std::exception_ptr failure;
    try {
        met = task_result(parent, "Meeting the targets", [start = boat(), targets](TaskProgress&) {
            return meet_targets(start, targets);
        });
    } catch (const Error&) {
        failure = std::current_exception();
    }
    if (met || failure) {
        edit("Meet Targets", [&](const Boat&) {
            if (failure) {
                std::rethrow_exception(failure);
            }
            return *met;
        });
    }
}

QString BoatEditing::fit(QWidget* parent) {
    const std::optional<BoatFit> fit =
        task_result(parent, "Fitting the curves",
                    [hull = document_.opened()](TaskProgress&) { return boat_of(hull); });
    if (!fit) {
        return {};
    }
    ghost_ = document_.design_ship();
    ghost_row_ = document_.design_row();
    document_.edit("Fit Curves", [&](Project& project) {
        project.design = {};
        put_boat(project, fit->boat);
    });
    return qt_text(deviation_text(*fit));
}

}  // namespace hullvar::gui
