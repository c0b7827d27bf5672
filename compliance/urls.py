from django.urls import path

from compliance.views import facilities, home, rulebooks, rules, runs, uploads

urlpatterns = [
    path(route, view.as_view(), name=name)
    for route, view, name in [
        ("", home.Home, "home"),
        ("facilities/", facilities.FacilityList, "facilities"),
        ("facilities/<int:pk>/", facilities.FacilityPage, "facility"),
        ("facilities/<int:pk>/upload/", uploads.NewUpload, "upload-new"),
        ("uploads/", uploads.UploadList, "uploads"),
        ("uploads/new/", uploads.ChooseFacility, "upload-choose"),
        ("uploads/batch/<uuid:batch>/", uploads.Progress, "batch"),
        ("uploads/<int:pk>/", uploads.Progress, "upload"),
        ("uploads/<int:pk>/file/", uploads.Original, "upload-file"),
        ("uploads/<int:pk>/check/", uploads.CheckAgain, "upload-check"),
        ("runs/", runs.RunList, "runs"),
        ("runs/<int:pk>/", runs.RunPage, "run"),
        ("runs/<int:pk>/pdf/", runs.RunPdf, "run-pdf"),
        ("runs/<int:pk>/csv/", runs.RunCsv, "run-csv"),
        ("runs/<int:pk>/plots/<int:number>/", runs.RunPlot, "run-plot"),
        ("results/<int:pk>/", runs.ResultPage, "result"),
        ("rules/", rules.RuleList, "rules"),
        ("rules/compare/", rules.Compare, "compare"),
        ("rules/<str:key>/<str:rule_id>/", rules.RulePage, "rule"),
        ("rulebooks/", rulebooks.RulebookList, "rulebooks"),
        ("rulebooks/<str:key>/", rulebooks.RulebookPage, "rulebook"),
        ("rulebooks/<str:key>/files/", rulebooks.RulebookFiles, "rulebook-files"),
        ("loaded-rulebooks/new/", rulebooks.LoadRulebook, "adoption-new"),
        ("loaded-rulebooks/<int:pk>/", rulebooks.AdoptionPage, "adoption"),
        ("loaded-rulebooks/<int:pk>/activate/", rulebooks.ActivateAdoption, "adoption-activate"),
        ("loaded-rulebooks/<int:pk>/preview/", rulebooks.PreviewAdoption, "adoption-preview"),
    ]
]
