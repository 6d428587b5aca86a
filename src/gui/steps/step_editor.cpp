#include "gui/steps/step_editor.hpp"

#include <QCheckBox>
#include <QHBoxLayout>
#include <QPainter>
#include <QPushButton>
#include <utility>

#include "gui/task.hpp"
#include "gui/theme.hpp"
#include "gui/workspace.hpp"
#include "hullvar/io/refit.hpp"

namespace hullvar::gui {

StepEditor::StepEditor(Document& document, Method method, QObject* owner)
    : QObject(owner), document_(document), method_(method) {
    connect(&document, &Document::changed, this, [this] {
        if (!document_.is_previewing() && std::exchange(edited_, false)) {
            document_.set_current_step(index());
        }
    });
    connect(&document, &Document::refused, this,
            [this] { edited_ = edited_ && document_.is_previewing(); });
}

std::size_t StepEditor::index() const {
    const std::vector<Step>& steps = document_.project().design.steps;
    for (const std::size_t i : {document_.current_step(), steps.size() - 1}) {
        if (i < steps.size() && steps[i].method == method_ && steps[i].enabled) {
            return i;
        }
    }
    return steps.size();
}

Step StepEditor::step() const {
    return has_step() ? document_.project().design.steps[index()] : Step{.method = method_};
}

std::shared_ptr<const Stage> StepEditor::after() const {
    return document_.stages()[index() + (has_step() ? 1 : 0)];
}

QString StepEditor::title(const QString& subject) const {
    return has_step() ? subject + QString(", step %1").arg(index() + 1) : subject;
}

Step& StepEditor::step_in(Project& project) {
    edited_ = true;
    std::vector<Step>& steps = project.design.steps;
    return index() < steps.size() ? steps[index()] : steps.emplace_back(Step{.method = method_});
}

bool StepEditor::edit(const QString& label, const Change& change, Document::Merge merge) {
    return document_.edit(
        label, [&](Project& project) { change(step_in(project)); }, merge);
}

void StepEditor::edit_with_progress(QWidget* parent, const QString& label, const Change& change) {
    Step wanted = with_latest_version(step());
    change(wanted);
    // The variation keeps what it works out, so the edit itself is then quick.
    if (run_task(parent, label, [hull = before(), wanted](TaskProgress& /*progress*/) {
            hull->variation().solve(wanted);
        })) {
        edit(label, change);
    }
}

QCheckBox* StepEditor::make_hold_box() {
    auto* box = new QCheckBox("Hold displacement and LCB");
    box->setObjectName("hold");
    box->setToolTip("Shift the other sections so that this step changes neither.");
    connect(box, &QCheckBox::clicked, this, [this, box](bool on) {
        if (!edit(on ? "Hold Displacement and LCB" : "Free Displacement and LCB",
                  [on](Step& step) { step.hold = on; })) {
            box->setChecked(!on);
        }
    });
    follow(document_, box, [this, box] { box->setChecked(step().hold); });
    return box;
}

void edit_by_handles(Document& document, Handles& handles,
                     std::function<HandleEdit(int, Vec2)> edit_for) {
    using Merge = Document::Merge;
    const auto last = std::make_shared<std::pair<QString, Merge>>();
    QObject::connect(
        &handles, &Handles::moved, &handles,
        [&document, &handles, last, edit_for = std::move(edit_for)](int i, Vec2 to) {
            const HandleEdit edit = edit_for(i, to);
            *last = {edit.label, handles.is_dragging() ? Merge::no : Merge::with_same_label};
            document.preview(edit.change);
        });
    QObject::connect(&handles, &Handles::released, &handles,
                     [&document, last] { document.commit(last->first, last->second); });
    QObject::connect(&handles, &Handles::cancelled, &handles, [&document] { document.cancel(); });
}

void paint_fixed_point(QPainter& painter, const QTransform& to_pixels, Vec2 point) {
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colours().design, 1.5));
    painter.setBrush(Qt::NoBrush);
    painter.drawEllipse(to_pixels.map(QPointF(point.x, point.y)), 7.5, 7.5);
}

QHBoxLayout* control_strip() {
    auto* strip = new QHBoxLayout;
    strip->setContentsMargins(6, 4, 6, 4);
    strip->setSpacing(6);
    return strip;
}

QPushButton* command_button(const QString& text, const QString& tip, std::function<void()> run) {
    auto* button = new QPushButton(text);
    button->setObjectName(text);
    button->setToolTip(tip);
    QObject::connect(button, &QPushButton::clicked, button,
                     [button, run = std::move(run)] { attempt(button, run); });
    return button;
}

int metre_decimals(const Ship& ship) {
    return ship.lpp() < 30 ? 3 : 2;
}

}  // namespace hullvar::gui
